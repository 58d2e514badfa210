import { gzipSync, zlibSync } from "fflate";
import type { Picture } from "./picture.ts";
import { rasterize } from "./raster.ts";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const [BIT_DEPTH, TRUE_COLOR, FILTER_UP] = [8, 2, 2];

const bigEndian = (value: number) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function join(...parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = join(new TextEncoder().encode(type), data);
  // A gzip stream ends in the same CRC-32 that PNG uses, with its bytes reversed, and a length.
  const checksum = gzipSync(body, { level: 0 }).slice(-8, -4).reverse();
  return join(bigEndian(data.length), body, checksum);
}

/** The bytes of a PNG file. */
export function toPng(picture: Picture): Uint8Array {
  const { width, height } = picture;
  const pixels = rasterize(picture);
  const stride = 3 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let row = 0, to = 0; row < height; row++) {
    rows[to++] = FILTER_UP;
    for (let at = row * stride; at < (row + 1) * stride; at++) {
      rows[to++] = pixels[at] - (row > 0 ? pixels[at - stride] : 0);
    }
  }
  const header = [...bigEndian(width), ...bigEndian(height), BIT_DEPTH, TRUE_COLOR, 0, 0, 0];
  return join(SIGNATURE, chunk("IHDR", header), chunk("IDAT", zlibSync(rows)), chunk("IEND", []));
}
