import { InputError } from "@loewner/linalg/input";
import type { Scanner } from "../scanner.ts";

/** The body of a .nl file, which holds the same items as text and in binary. */
export interface Tokens {
  /** Whether anything is left. */
  more(): boolean;
  /** The character that opens a segment, a bound or a term of an expression. */
  letter(what: string): string;
  /** The first whole number of a line that has no letter. */
  leadingInteger(what: string, least: number, most: number): number;
  integer(what: string, least: number, most: number): number;
  /** The number after one of the letters n, l and s. It is finite, unless it is a `bound`. */
  number(what: string, letter?: string): number;
  bound(what: string): number;
  word(what: string): string;
  /** Closes a line. */
  end(what: string): void;
  fail(cause: string): never;
}

export function textTokens(scanner: Scanner): Tokens {
  return {
    more: () => scanner.more(),
    letter(what) {
      if (!scanner.more()) scanner.expected(what);
      return String.fromCharCode(scanner.bytes[scanner.position++]);
    },
    leadingInteger(what, least, most) {
      scanner.more();
      return scanner.integer(what, least, most);
    },
    integer: (what, least, most) => scanner.integer(what, least, most),
    number: (what) => scanner.number(what),
    bound(what) {
      const value = scanner.tryNumber();
      if (!Number.isNaN(value)) return value;
      if (!/^[+-]?inf(inity)?$/i.test(scanner.peek())) scanner.expected(`${what} as a number`);
      return scanner.word(what).startsWith("-") ? -Infinity : Infinity;
    },
    word: (what) => scanner.word(what),
    end(what) {
      if (scanner.moreOnLine()) scanner.fail(`unexpected "${scanner.peek()}" after ${what}`);
    },
    fail: (cause) => scanner.fail(cause),
  };
}

/** Reads on from where the scanner of the header stands. */
export function binaryTokens({ bytes, position, name }: Scanner, bigEndian: boolean): Tokens {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [item, next] = [position, position];
  const fail = (cause: string): never => {
    throw new InputError(`${name === undefined ? "" : `${name}, `}byte ${item}: ${cause}`);
  };
  const take = (length: number, what: string): number => {
    item = next;
    next += length;
    return next <= bytes.length ? item : fail(`the file is cut short: expected ${what}`);
  };
  const integer = (what: string, least: number, most: number): number => {
    const value = view.getInt32(take(4, what), !bigEndian);
    if (value >= least && value <= most) return value;
    const range = most < least ? "there is none" : `it must be from ${least} to ${most}`;
    return fail(`${what} is ${value}, which is out of range: ${range}`);
  };
  const bound = (what: string): number => {
    const value = view.getFloat64(take(8, what), !bigEndian);
    return Number.isNaN(value) ? fail(`${what} is NaN`) : value;
  };
  return {
    more: () => next < bytes.length,
    letter: (what) => String.fromCharCode(bytes[take(1, what)]),
    leadingInteger: integer,
    integer,
    number(what, letter = "n") {
      if (letter === "s") return view.getInt16(take(2, what), !bigEndian);
      if (letter === "l") return view.getInt32(take(4, what), !bigEndian);
      const value = bound(what);
      return Number.isFinite(value) ? value : fail(`${what} is ${value}, not a finite number`);
    },
    bound,
    word(what) {
      const length = integer(`the length of ${what}`, 0, bytes.length);
      const first = take(length, what);
      const word = new TextDecoder().decode(bytes.subarray(first, first + Math.min(length, 80)));
      return word.replace(/\p{C}/gu, "?");
    },
    end() {},
    fail,
  };
}

/** A character of the file, safe to print. */
export const quoted = (letter: string): string =>
  /^[!-~]$/.test(letter) ? `"${letter}"` : `the byte ${letter.charCodeAt(0)}`;
