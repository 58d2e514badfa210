/** Lines, numbers and included files of the text formats. */
import { decodeText, fileError, type Source } from "@loewner/linalg/decode";
import type { InputError } from "@loewner/linalg/input";

export interface MeshFileOptions {
  /** The file's name, for messages. */
  readonly name?: string;
  /** Gives the content of a file that an Abaqus or Nastran file includes. */
  readonly include?: (path: string) => Source;
}

export interface Line {
  readonly text: string;
  readonly number: number;
  readonly file: string | undefined;
}

export const errorAt = (line: Line, cause: string): InputError =>
  fileError(line.file, line.number, cause);

export const quoted = (text: string) =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;

/** A decimal number, perhaps with Fortran's D for the exponent; NaN for anything else. */
export const parseReal = (text: string) =>
  REAL.test(text) ? Number(text.replace(/d/i, "e")) : Number.NaN;

export function wholeNumber(text: string | undefined, what: string, line: Line): number {
  if (text && /^\+?\d{1,15}$/.test(text)) return Number(text);
  throw errorAt(line, `expected ${what} but found ${text ? quoted(text) : "nothing"}`);
}

/** The most files that one mesh may include, and so also their deepest nesting. */
const MOST_INCLUDES = 1000;

/** The lines of a text, each inclusion replaced by its file's lines. `included` finds the paths. */
export function readLines(
  text: string,
  options: MeshFileOptions,
  included: (line: string) => string | undefined,
): Line[] {
  const lines: Line[] = [];
  let includes = 0;
  const expand = (content: string, chain: readonly (string | undefined)[]) => {
    for (const [k, text] of content.split("\n").entries()) {
      const line = { text, number: k + 1, file: chain.at(-1) };
      const path = included(text);
      if (path === undefined) {
        lines.push(line);
        continue;
      }
      if (chain.includes(path)) throw errorAt(line, `${quoted(path)} includes itself`);
      if (++includes > MOST_INCLUDES)
        throw errorAt(line, `more than ${MOST_INCLUDES} included files`);
      expand(decodeText(load(path, line, options), path), [...chain, path]);
    }
  };
  expand(text, [options.name]);
  return lines;
}

function load(path: string, line: Line, { include }: MeshFileOptions): Source {
  if (!include)
    throw errorAt(line, `the file includes ${quoted(path)}; pass the "include" option to read it`);
  try {
    return include(path);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw errorAt(line, `cannot include ${quoted(path)}: ${cause}`);
  }
}
