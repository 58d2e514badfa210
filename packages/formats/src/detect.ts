import { fileError, textBytes } from "@loewner/linalg/decode";
import { Scanner } from "./scanner.ts";
import { SDPA_SYNTAX } from "./sdpa/header.ts";

/** The formats that `readProblem` knows. */
export type Format = "sdpa" | "cbf" | "mat" | "nl";

/** Enough to get past any title, without decoding the whole of a large file twice. */
const HEAD_BYTES = 1 << 16;

const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^\x89HDF/, "HDF5 files are not supported: save it with save -v7"],
  [/^(# Created by Octave|Octave-1-)/, "Octave's own formats are not supported: use save -v7"],
  [/^\s*\{\s*"/, "this is JSON, not a problem file: for a design file, use loewner design"],
  [/^version https:\/\/git-lfs/, "this is a Git LFS pointer, not the file: run git lfs pull"],
  [/^\s*<(!doctype|html|\?xml)/i, "this is a web page or XML, not a problem file"],
  [/^(\*.*\s+)*(NAME\b.*\s+)?ROWS\s/, "MPS files are not supported: convert it to CBF or .nl"],
];

/** A Level 4 MAT-file opens with five 32-bit numbers: type, rows, columns, complex, name length. */
function isLevel4(bytes: Uint8Array): boolean {
  if (bytes.length < 22) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, 20);
  return [true, false].some((little) => {
    const [type, complex, length] = [0, 12, 16].map((at) => view.getUint32(at, little));
    return type < 2000 && complex < 2 && length > 1 && length < 65 && bytes[19 + length] === 0;
  });
}

function firstWord(bytes: Uint8Array, name: string | undefined): Scanner | undefined {
  for (const part of [bytes.subarray(0, HEAD_BYTES), bytes]) {
    const scanner = new Scanner(textBytes(part, name), name, SDPA_SYNTAX);
    if (scanner.more()) return scanner;
  }
  return undefined;
}

/** The format of a file that is already decompressed, by its content alone. */
export function detectFormat(bytes: Uint8Array, name?: string): Format {
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  if (/^MATLAB \d/.test(head) || /^[\s\S]{124}(\0.IM|.\0MI)/.test(head)) return "mat";
  if (/^b\s*\d/.test(head)) return "nl";
  const foreign = FOREIGN.find(([pattern]) => pattern.test(head))?.[1];
  if (foreign) throw fileError(name, undefined, foreign);
  if (isLevel4(bytes)) {
    throw fileError(name, undefined, "MATLAB 4 files are not supported: save it with save -v7");
  }
  const scanner = firstWord(bytes, name);
  if (!scanner) throw fileError(name, undefined, "the file is empty, or holds only comments");
  const word = scanner.peek();
  if (/^[-+.]?\d/.test(word)) return "sdpa";
  if (/^(VER|OBJSENSE|VAR|PSDVAR)$/i.test(word)) return "cbf";
  if (/^[gb]\d*$/.test(word)) return "nl";
  const sign = head.includes("\0") ? "holds binary data" : `starts with "${word}"`;
  throw fileError(
    name,
    scanner.line,
    `the format is not SDPA, CBF, MATLAB or AMPL .nl: the file ${sign}`,
  );
}
