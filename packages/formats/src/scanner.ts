import { fileError } from "@loewner/linalg/decode";

const LF = 10;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;

const BLANK = 1;
const COMMENT = 2;
const LINE_END = 3;

/** Powers of ten that a double holds exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

export interface Syntax {
  /** Characters that part numbers, besides white space. */
  readonly separators: string;
  /** Characters that start a comment, which runs to the end of the line. */
  readonly comments: string;
}

/** Reads numbers and words from lines of text, straight from the bytes. */
export class Scanner {
  position = 0;
  line = 1;
  readonly bytes: Uint8Array;
  readonly name: string | undefined;
  private readonly classes = new Uint8Array(256);
  private text: string | undefined;

  constructor(bytes: Uint8Array, name: string | undefined, syntax: Syntax) {
    this.bytes = bytes;
    this.name = name;
    for (const mark of ` \t\v\f${syntax.separators}`) this.classes[mark.charCodeAt(0)] = BLANK;
    for (const mark of syntax.comments) this.classes[mark.charCodeAt(0)] = COMMENT;
    this.classes[LF] = LINE_END;
  }

  fail(cause: string, line = this.line): never {
    throw fileError(this.name, line, cause);
  }

  /** Refuses the token ahead, where `what` should have been. */
  expected(what: string): never {
    if (this.moreOnLine()) this.fail(`expected ${what}, found "${this.peek()}"`);
    const ended = this.position >= this.bytes.length;
    const line = ended && this.bytes.at(-1) === LF ? this.line - 1 : this.line;
    const cause = ended ? "the file is cut short" : "the line is incomplete";
    return this.fail(`${cause}: expected ${what}`, line);
  }

  /** Refuses a count of items that the rest of the file is too short to hold. */
  requireRoom(count: number, what: string): void {
    if (count <= this.bytes.length - this.position) return;
    this.fail(`the file is cut short, or its header is wrong: it cannot hold ${count} ${what}`);
  }

  /** Skips blanks, and says whether a token follows on this line. */
  moreOnLine(): boolean {
    const { bytes, classes } = this;
    let at = this.position;
    while (at < bytes.length && classes[bytes[at]] === BLANK) at++;
    this.position = at;
    return at < bytes.length && classes[bytes[at]] === 0;
  }

  /** Moves to the next token over line ends and comments, and says whether there is one. */
  more(): boolean {
    while (!this.moreOnLine()) {
      if (this.position >= this.bytes.length) return false;
      this.nextLine();
    }
    return true;
  }

  nextLine(): void {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== LF) at++;
    if (at < bytes.length) this.line++;
    this.position = Math.min(at + 1, bytes.length);
  }

  /** Leaves a line on which nothing more may stand than `what`. */
  endLine(what: string): void {
    if (this.moreOnLine()) this.fail(`unexpected "${this.peek()}" after ${what}`);
    this.nextLine();
  }

  /** The token ahead, shortened and safe to print. */
  peek(): string {
    const { bytes, classes, position } = this;
    let end = position;
    while (end < bytes.length && end < position + 40 && classes[bytes[end]] === 0) end++;
    const token = new TextDecoder().decode(bytes.subarray(position, end));
    return token.replace(/[\p{C}\p{Z}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  }

  /** The next token of this line. */
  word(what: string): string {
    if (!this.moreOnLine()) this.expected(what);
    const word = this.peek();
    const { bytes, classes } = this;
    while (this.position < bytes.length && classes[bytes[this.position]] === 0) this.position++;
    return word;
  }

  /** The next token of this line, which must be a finite number. */
  number(what: string): number {
    const start = this.position;
    const value = this.tryNumber();
    if (Number.isFinite(value)) return value;
    this.position = start;
    return this.expected(`${what} as a finite number`);
  }

  /** The next token of this line, which must be a whole number from `least` to `most`. */
  integer(what: string, least: number, most: number): number {
    const start = this.position;
    const value = this.tryNumber();
    if (!Number.isInteger(value)) {
      this.position = start;
      this.expected(`${what} as a whole number`);
    }
    if (value >= least && value <= most) return value;
    const range = most < least ? "there is none" : `it must be from ${least} to ${most}`;
    return this.fail(`${what} is ${value}, which is out of range: ${range}`);
  }

  /**
   * The next token of this line as a correctly rounded number, with an exponent after E or D.
   * Gives NaN, and stays before the token, if it is no number.
   */
  tryNumber(): number {
    if (!this.moreOnLine()) return Number.NaN;
    const { bytes } = this;
    const end = bytes.length;
    let at = this.position;
    const negative = bytes[at] === MINUS;
    if (negative || bytes[at] === PLUS) at++;
    const start = at;
    let digits = 0;
    let mantissa = 0;
    let exponent = 0;
    for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++, digits++) {
      mantissa = mantissa * 10 + (bytes[at] - ZERO);
    }
    if (at < end && bytes[at] === DOT) {
      // Zeros count only once another digit follows, so 1.000000000000000000 stays exact.
      let places = 0;
      for (at++; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++, digits++) {
        places++;
        if (bytes[at] === ZERO) continue;
        mantissa = mantissa * POWERS[Math.min(places, 22)] + (bytes[at] - ZERO);
        exponent -= places;
        places = 0;
      }
    }
    if (digits === 0) return Number.NaN;
    const mantissaEnd = at;
    let written = 0;
    if (at < end && ((bytes[at] | 32) === 101 || (bytes[at] | 32) === 100)) {
      const sign = bytes[++at] === MINUS ? -1 : 1;
      if (sign < 0 || bytes[at] === PLUS) at++;
      const first = at;
      for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) {
        written = Math.min(1e9, written * 10 + (bytes[at] - ZERO));
      }
      if (at === first) return Number.NaN;
      written *= sign;
    }
    if (at < end && this.classes[bytes[at]] === 0) return Number.NaN;
    this.position = at;
    exponent += written;
    // One operation on two exact doubles rounds correctly (Clinger, 1990).
    let value: number;
    if (mantissa > Number.MAX_SAFE_INTEGER || exponent > 22 || exponent < -22) {
      const isFortran = at > mantissaEnd && (bytes[mantissaEnd] | 32) === 100;
      value = Number(
        isFortran ? `${this.slice(start, mantissaEnd)}e${written}` : this.slice(start, at),
      );
    } else value = exponent < 0 ? mantissa / POWERS[-exponent] : mantissa * POWERS[exponent];
    return negative ? 0 - value : value;
  }

  /** ASCII bytes as a string. Slices of one string cost far less than a decoding each. */
  private slice(start: number, end: number): string {
    const { bytes } = this;
    this.text ??= bytes.length < 1e8 ? new TextDecoder().decode(bytes) : "";
    if (this.text.length === bytes.length) return this.text.slice(start, end);
    return new TextDecoder().decode(bytes.subarray(start, end));
  }
}
