import { fileError } from "@loewner/linalg/decode";
import { InputError } from "@loewner/linalg/input";
import { parseReal, quoted } from "./lines.ts";

const NEWLINE = 10;

/** What tells a lower-case letter from its capital. */
const CASE_BIT = 32;

/** Reads the values of a Gmsh file, which its header declares to be text or binary. */
export class GmshCursor {
  /** Whether the values that follow are binary. Section names and some counts never are. */
  binary = false;
  littleEndian = true;
  sizeBytes = 8;
  section = "";
  private at = 0;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;
  private readonly name: string | undefined;

  constructor(bytes: Uint8Array, name: string | undefined) {
    this.bytes = bytes;
    this.name = name;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  error(cause: string): InputError {
    if (this.binary) return new InputError(`${this.name ?? "input"}, byte ${this.at}: ${cause}`);
    let line = 1;
    for (let k = 0; k < this.at; k++) if (this.bytes[k] === NEWLINE) line++;
    return fileError(this.name, line, cause);
  }

  private truncated(): InputError {
    return this.error(`the file is truncated: it ends inside $${this.section}`);
  }

  /** The next word; empty at the end of the file. */
  word(): string {
    const { bytes } = this;
    while (bytes[this.at] <= 32) this.at++;
    let word = "";
    for (; bytes[this.at] > 32; this.at++) {
      if (word.length < 400) word += String.fromCharCode(bytes[this.at]);
    }
    return word;
  }

  /** What is left of the line, moving past its end. */
  rest(): Uint8Array {
    const end = this.bytes.indexOf(NEWLINE, this.at);
    const rest = this.bytes.subarray(this.at, end < 0 ? undefined : end);
    this.at = end < 0 ? this.bytes.length : end + 1;
    return rest;
  }

  /** In text, checks that an entry has no more values on its line. */
  endEntry(what: string): void {
    if (this.binary) return;
    while (this.bytes[this.at] <= 32 && this.bytes[this.at] !== NEWLINE) this.at++;
    if (this.bytes[this.at] > 32) throw this.error(`${what} has too few or too many values`);
  }

  endSection(): void {
    const word = this.word();
    if (word === "") throw this.truncated();
    if (word.toLowerCase() !== `$end${this.section.toLowerCase()}`) {
      throw this.error(`expected $End${this.section} but found ${quoted(word)}: a count is wrong`);
    }
  }

  skipSection(): void {
    const mark = new TextEncoder().encode(`$end${this.section.toLowerCase()}`);
    for (; ; this.at++) {
      const found = this.bytes.indexOf(mark[0], this.at);
      this.at = found < 0 ? this.bytes.length : found;
      if (found < 0) throw this.truncated();
      if (mark.every((byte, k) => (this.bytes[found + k] | CASE_BIT) === (byte | CASE_BIT))) return;
    }
  }

  private take(count: number): number {
    if (this.at + count > this.bytes.length) throw this.truncated();
    this.at += count;
    return this.at - count;
  }

  /** A number written as text, whatever the mode. */
  text(what: string, whole = true): number {
    const word = this.word();
    if (word === "") throw this.truncated();
    const value = parseReal(word);
    if (whole ? Number.isSafeInteger(value) : Number.isFinite(value)) return value;
    throw this.error(`expected ${what} in $${this.section} but found ${quoted(word)}`);
  }

  int(what: string): number {
    return this.binary ? this.view.getInt32(this.take(4), this.littleEndian) : this.text(what);
  }

  size(what: string): number {
    if (!this.binary) return this.text(what);
    if (this.sizeBytes === 4) return this.view.getUint32(this.take(4), this.littleEndian);
    return Number(this.view.getBigUint64(this.take(8), this.littleEndian));
  }

  real(what: string): number {
    if (!this.binary) return this.text(what, false);
    const value = this.view.getFloat64(this.take(8), this.littleEndian);
    if (!Number.isFinite(value)) throw this.error(`${what} is ${value}`);
    return value;
  }

  /** Passes over reals that are not needed, and that some writers leave infinite. */
  skipReals(count: number): void {
    if (this.binary) this.take(8 * count);
    else for (let k = 0; k < count; k++) this.word();
  }

  /** Checks a count against the bytes that are left, before anything is allocated for it. */
  count(value: number, what: string): number {
    if (value >= 0 && value <= this.bytes.length - this.at) return value;
    throw this.error(
      `$${this.section} declares ${value} ${what}, more than the file holds; it may be truncated`,
    );
  }
}
