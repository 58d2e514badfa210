// The browser build, since the Node build loads worker threads that the blocking calls never use.
import { Gunzip, Unzlib } from "fflate/browser";
import { InputError } from "../input.ts";
import { adler32, crc32 } from "./checksums.ts";
import { fileError } from "./file-error.ts";

/** The content of a file. */
export type Source = string | Uint8Array | ArrayBuffer;

/** No input may be larger than this once it is decompressed. */
export const MAX_INPUT_BYTES = 2 ** 30;

/** Deflate expands at most 1032 times, so one piece cannot overshoot the limit by much. */
const PIECE = 1 << 15;

const OTHER_ARCHIVES = [
  ["zip", "PK\x03\x04"],
  ["bzip2", "BZh91AY"],
  ["xz", "\xfd7zXZ"],
  ["Zstandard", "\x28\xb5\x2f\xfd"],
  ["7-Zip", "7z\xbc\xaf"],
] as const;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Feeds a stream of fflate in pieces, and gathers what it puts out. */
function drain(stream: Gunzip | Unzlib, data: Uint8Array) {
  const pieces: Uint8Array[] = [];
  let size = 0;
  stream.ondata = (piece) => {
    size += piece.length;
    if (size > MAX_INPUT_BYTES) throw new InputError("it expands beyond the limit of 1 GiB");
    pieces.push(piece);
  };
  for (let at = 0; at < data.length; at += PIECE) {
    stream.push(data.subarray(at, at + PIECE), at + PIECE >= data.length);
  }
  const output = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    output.set(piece, at);
    at += piece.length;
  }
  return output;
}

/** A gzip file is a series of members, each ending in the checksum and length of its content. */
function gunzip(data: Uint8Array): Uint8Array {
  const stream = new Gunzip();
  const memberEnds: number[] = [];
  stream.onmember = (offset) => memberEnds.push(offset);
  const output = drain(stream, data);
  const view = viewOf(data);
  let start = 0;
  for (const end of [...memberEnds, data.length]) {
    const member = output.subarray(start, start + view.getUint32(end - 4, true));
    if (crc32(member) !== view.getUint32(end - 8, true)) throw new Error("wrong checksum");
    start += member.length;
  }
  if (start !== output.length) throw new Error("wrong length");
  return output;
}

function unzlib(data: Uint8Array): Uint8Array {
  const output = drain(new Unzlib(), data);
  if (adler32(output) !== viewOf(data).getUint32(data.length - 4)) {
    throw new Error("wrong checksum");
  }
  return output;
}

function expand(method: typeof gunzip, data: Uint8Array, name?: string): Uint8Array {
  try {
    return method(data);
  } catch (error) {
    const { message } = error as Error;
    const damaged = `the compressed data is damaged or cut short (${message})`;
    throw fileError(name, undefined, error instanceof InputError ? message : damaged);
  }
}

/** Expands a zlib stream, and verifies its checksum. `name` is the file's, for errors. */
export function inflate(data: Uint8Array, name?: string): Uint8Array {
  return expand(unzlib, data, name);
}

/** The bytes of a file, expanded if they are gzip. `name` is the file's, for errors. */
export function decompress(source: Source, name?: string): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (!(ArrayBuffer.isView(source) || source instanceof ArrayBuffer)) {
    throw fileError(
      name,
      undefined,
      "the content must be a string, a Uint8Array or an ArrayBuffer",
    );
  }
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  if (bytes.length > MAX_INPUT_BYTES) {
    throw fileError(name, undefined, "the file is larger than the limit of 1 GiB");
  }
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return expand(gunzip, bytes, name);
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  for (const [kind, mark] of OTHER_ARCHIVES) {
    if (!head.startsWith(mark)) continue;
    throw fileError(name, undefined, `${kind} archives are not read: unpack it, or use gzip`);
  }
  return bytes;
}
