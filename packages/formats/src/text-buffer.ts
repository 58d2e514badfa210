/** The high half of a double, such that products of halves are exact (Dekker 1971). */
function highHalf(a: number): number {
  const spread = 134217729 * a;
  return spread - (spread - a);
}

/** The rounding error of the product a b. */
function productError(a: number, b: number): number {
  const a1 = highHalf(a);
  const b1 = highHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** Powers of ten are exact up to this one, and products of two are exact as a pair of doubles. */
const EXACT_POWER = 22;

/**
 * Builds ASCII text from millions of numbers, several times faster than joining strings. A number
 * gets 17 significant digits, which read back to the same double.
 */
export class TextBuffer {
  readonly #bytes: Uint8Array;
  readonly #decoder = new TextDecoder();
  readonly #powers = Float64Array.from({ length: EXACT_POWER + 1 }, (_, k) => Number(`1e${k}`));
  #length = 0;

  /** The caller takes the text before it outgrows the capacity; a number needs 25 bytes at most. */
  constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity);
  }

  text(ascii: string): void {
    for (let k = 0; k < ascii.length; k++) this.#bytes[this.#length++] = ascii.charCodeAt(k);
  }

  /** A whole number below 2³¹, padded with zeros to the given width. */
  integer(value: number, width = 1): void {
    let digits = width;
    while (value >= this.#powers[digits]) digits++;
    this.#length += digits;
    for (let k = 1, rest = value | 0; k <= digits; k++, rest = (rest / 10) | 0) {
      this.#bytes[this.#length - k] = 48 + (rest % 10);
    }
  }

  number(value: number): void {
    if (!this.#scientific(value)) this.text(String(value));
  }

  take(): string {
    const text = this.#decoder.decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return text;
  }

  /** False, with nothing written, for a number beyond the range of the exact powers. */
  #scientific(value: number): boolean {
    const size = Math.abs(value);
    const exponent = Math.floor(Math.log10(size));
    const shift = 16 - exponent;
    if (!(shift >= 0 && shift <= 2 * EXACT_POWER)) return false;
    const first = this.#powers[shift >> 1];
    const second = this.#powers[shift - (shift >> 1)];
    const power = first * second;
    const scaled = size * power;
    const error = productError(size, power) + size * productError(first, second);
    const rough = Math.floor(scaled / 1e9);
    const rest = scaled - rough * 1e9 + Math.round(error);
    const carry = Math.floor(rest / 1e9);
    const head = rough + carry;
    if (head < 1e7 || head >= 1e8) return false;
    if (value < 0) this.text("-");
    this.integer(Math.floor(head / 1e7));
    this.text(".");
    this.integer(head % 1e7, 7);
    this.integer(rest - carry * 1e9, 9);
    this.text(exponent < 0 ? "e-" : "e+");
    this.integer(Math.abs(exponent));
    return true;
  }
}
