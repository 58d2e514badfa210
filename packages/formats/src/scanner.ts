import { fileError } from "@loewner/linalg/decode";
import { longDecimal, shortDecimal } from "./decimal.ts";

const LF = 10;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;

const BLANK = 1;
const COMMENT = 2;
const LINE_END = 3;

/** Below this, one more digit leaves a whole number exact. */
const ROOM_FOR_A_DIGIT = 9e14;

/** A double written out in full has fewer digits. */
const MAX_DIGITS = 2000;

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
    const value = this.tryDigits() ?? this.tryNumber();
    if (!Number.isInteger(value)) {
      this.position = start;
      this.expected(`${what} as a whole number`);
    }
    if (value >= least && value <= most) return value;
    const range = most < least ? "there is none" : `it must be from ${least} to ${most}`;
    return this.fail(`${what} is ${value}, which is out of range: ${range}`);
  }

  /** The next token if it is up to nine plain digits, as nearly every index is. */
  private tryDigits(): number | undefined {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] === SPACE) at++;
    const start = at;
    const end = Math.min(at + 9, bytes.length - 1);
    let value = 0;
    for (; at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) {
      value = value * 10 + (bytes[at] - ZERO);
    }
    if (at === start || this.classes[bytes[at]] === 0) return undefined;
    this.position = at;
    return value;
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
    let tail = 0;
    let tailDigits = 0;
    if (at < end && bytes[at] === DOT) {
      for (at++; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++, digits++) {
        if (mantissa < ROOM_FOR_A_DIGIT) {
          mantissa = mantissa * 10 + (bytes[at] - ZERO);
          exponent--;
        } else {
          tail = tail * 10 + (bytes[at] - ZERO);
          tailDigits++;
        }
      }
    }
    if (digits === 0 || digits > MAX_DIGITS) return Number.NaN;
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
    let value = tail === 0 ? shortDecimal(mantissa, exponent) : Number.NaN;
    if (Number.isNaN(value)) value = longDecimal(mantissa, tail, tailDigits, exponent);
    if (Number.isNaN(value)) {
      const digitsText = String.fromCharCode(...bytes.subarray(start, mantissaEnd));
      value = Number(`${digitsText}e${written}`);
    }
    return negative ? 0 - value : value;
  }
}
