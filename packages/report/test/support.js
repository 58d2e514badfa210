import { gzipSync, inflateSync } from "node:zlib";
import { expect } from "vitest";

/** Decodes a PNG with Node's own zlib, checking each chunk's CRC on the way. */
export function decodePng(bytes) {
  const file = Buffer.from(bytes);
  expect(file.toString("latin1", 0, 8)).toBe("\x89PNG\r\n\x1a\n");
  const chunks = {};
  for (let at = 8; at < file.length; ) {
    const body = file.subarray(at + 4, at + 8 + file.readUInt32BE(at));
    at += body.length + 8;
    expect(file.readUInt32BE(at - 4)).toBe(gzipSync(body).subarray(-8).readUInt32LE(0));
    chunks[body.toString("latin1", 0, 4)] = body.subarray(4);
  }
  const [width, height] = [0, 4].map((at) => chunks.IHDR.readUInt32BE(at));
  const stride = 3 * width + 1;
  const rows = inflateSync(chunks.IDAT);
  expect(rows.length).toBe(stride * height);
  for (let at = stride; at < rows.length; at++) if (at % stride > 0) rows[at] += rows[at - stride];
  const pixel = (x, y) => rows.readUIntBE(Math.floor(y) * stride + 1 + 3 * Math.floor(x), 3);
  return { width, height, pixel };
}

/** A plate of unit squares, numbered along x first. */
export function plate(nx, ny) {
  const coordinates = Array.from({ length: (nx + 1) * (ny + 1) }, (_, a) => [
    a % (nx + 1),
    Math.floor(a / (nx + 1)),
  ]).flat();
  const elements = [...Array(nx * ny).keys()];
  const nodes = elements.flatMap((e) =>
    [0, 1, nx + 2, nx + 1].map((step) => e + Math.floor(e / nx) + step),
  );
  const start = [...elements, nx * ny].map((e) => 4 * e);
  return { body: { dimension: 2, coordinates }, polygons: { start, nodes, elements } };
}

export const texts = (picture) =>
  picture.shapes.filter(({ kind }) => kind === "text").map(({ text }) => text);
