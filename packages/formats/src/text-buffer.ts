import { POWERS, productError } from "./decimal.ts";

/** Powers of ten are exact up to this one, and products of two are exact as a pair of doubles. */
const EXACT_POWER = 22;
/** The digits after the point. */
const PLACES = 16;
const LOG10_2 = Math.log10(2);

/** The characters of 0000 to 9999, each as one little-endian word. */
function digitWords(): Int32Array {
  const words = new Int32Array(10_000);
  for (let k = 0, word = 0x30303030; k < words.length; k++) {
    words[k] = word;
    word += 1 << 24;
    for (let at = 24; at > 0 && ((word >> at) & 15) === 10; at -= 8)
      word += (1 << (at - 8)) - (10 << at);
  }
  return words;
}

/**
 * Builds ASCII text from millions of numbers, many times faster than joining strings. A number gets
 * 17 significant digits, which read back to the same double.
 */
export class TextBuffer {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #length = 0;
  #words: Int32Array | undefined;
  readonly #bits = new DataView(new ArrayBuffer(8));
  /** 10ᵏ as a sum of two doubles, at 2 k and 2 k + 1. */
  readonly #powers = new Float64Array(4 * EXACT_POWER + 2);

  /** The caller takes the text before it outgrows the capacity; a number needs 25 bytes at most. */
  constructor(capacity: number) {
    // Whole words are written, and may reach past the text.
    this.#bytes = new Uint8Array(capacity + 4);
    this.#view = new DataView(this.#bytes.buffer);
    for (let k = 0; k <= 2 * EXACT_POWER; k++) {
      const [first, second] = [POWERS[k >> 1], POWERS[k - (k >> 1)]];
      this.#powers.set([first * second, productError(first, second)], 2 * k);
    }
  }

  get length(): number {
    return this.#length;
  }

  character(code: number): void {
    this.#bytes[this.#length++] = code;
  }

  text(ascii: string): void {
    for (let k = 0; k < ascii.length; k++) this.character(ascii.charCodeAt(k));
  }

  /** Writes again the `count` bytes that begin at `from`. */
  repeat(from: number, count: number): void {
    const view = this.#view;
    const at = this.#length;
    for (let k = 0; k < count; k += 4) view.setInt32(at + k, view.getInt32(from + k, true), true);
    this.#length = at + count;
  }

  /** A whole number below 2³¹. */
  integer(value: number): void {
    if (value >= 10_000) this.integer((value / 10_000) | 0);
    const zeros = value >= 1000 ? 0 : value >= 100 ? 1 : value >= 10 ? 2 : 3;
    this.#view.setInt32(this.#length, this.#digits()[value % 10_000] >> (8 * zeros), true);
    this.#length += 4 - zeros;
  }

  number(value: number): void {
    if (!this.#scientific(value)) this.text(String(value));
  }

  /** The text so far, which the buffer then forgets. */
  take(): Uint8Array {
    const text = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    return text;
  }

  #digits(): Int32Array {
    this.#words ??= digitWords();
    return this.#words;
  }

  /** False, with nothing written, for a number beyond the range of the exact powers. */
  #scientific(value: number): boolean {
    const size = Math.abs(value);
    const powers = this.#powers;
    this.#bits.setFloat64(0, size);
    // From the binary exponent, the decimal one or one less.
    let shift = PLACES - Math.floor(((this.#bits.getInt32(0) >> 20) - 1023) * LOG10_2);
    if (!(shift > 0 && shift <= 2 * EXACT_POWER)) return false;
    shift -= Number(size * powers[2 * shift] >= 1e17);
    const power = powers[2 * shift];
    const scaled = size * power;
    const error = productError(size, power) + size * powers[2 * shift + 1];
    let head = (scaled * 1e-8) | 0;
    let tail = Math.floor(scaled - head * 1e8 + error + 0.5) | 0;
    if (tail < 0 || tail >= 1e8) {
      head += tail < 0 ? -1 : 1;
      tail += tail < 0 ? 1e8 : -1e8;
    }
    if (head < 1e8 || head >= 1e9) return false;

    const view = this.#view;
    const words = this.#digits();
    view.setUint8(this.#length, 45);
    const at = this.#length + Number(value < 0);
    const lead = (head / 1e8) | 0;
    const upper = (head / 1e4) | 0;
    const lower = (tail / 1e4) | 0;
    view.setUint16(at, 0x2e30 + lead, true);
    view.setInt32(at + 2, words[upper - lead * 1e4], true);
    view.setInt32(at + 6, words[head - upper * 1e4], true);
    view.setInt32(at + 10, words[lower], true);
    view.setInt32(at + 14, words[tail - lower * 1e4], true);
    const sign = shift > PLACES ? 0x2d65 : 0x2b65;
    view.setInt32(at + 18, (words[Math.abs(PLACES - shift)] & ~0xffff) | sign, true);
    this.#length = at + 22;
    return true;
  }
}
