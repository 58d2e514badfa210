/*
 * Design variables as bytes, for optimisers that keep no checkpoint of their own. Version 1,
 * little-endian:
 *
 *   0  "LWDV"                                12  uint32 CRC-32 of the design file's keys
 *   4  uint32 version                        16  float64 the variables
 *   8  uint32 CRC-32 of all that follows
 */
import { crc32 } from "@loewner/linalg/decode";
import { InputError } from "@loewner/linalg/input";
import type { DesignFile } from "./schema/index.ts";

const MAGIC = 0x5644574c;
const VERSION = 1;
const HEADER = 16;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function fingerprint({ $schema, title, description, ...problem }: DesignFile): number {
  const sorted = (_: string, value: unknown) =>
    value instanceof Object && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return crc32(new TextEncoder().encode(JSON.stringify(problem, sorted)));
}

export function packVariables(file: DesignFile, x: Float64Array): Uint8Array {
  const bytes = new Uint8Array(HEADER + 8 * x.length);
  const view = viewOf(bytes);
  view.setUint32(0, MAGIC, true);
  view.setUint32(4, VERSION, true);
  view.setUint32(12, fingerprint(file), true);
  for (let k = 0; k < x.length; k++) view.setFloat64(HEADER + 8 * k, x[k], true);
  view.setUint32(8, crc32(bytes.subarray(12)), true);
  return bytes;
}

export const holdsVariables = (bytes: Uint8Array) =>
  bytes.length >= HEADER && viewOf(bytes).getUint32(0, true) === MAGIC;

export function unpackVariables(file: DesignFile, bytes: Uint8Array): Float64Array {
  const view = viewOf(bytes);
  const version = view.getUint32(4, true);
  if (version !== VERSION) {
    throw new InputError(
      `the checkpoint's variables have version ${version}, and this program reads version ${VERSION}`,
    );
  }
  if (view.getUint32(8, true) !== crc32(bytes.subarray(12))) {
    throw new InputError("the checkpoint is damaged: its checksum is wrong");
  }
  if (view.getUint32(12, true) !== fingerprint(file)) {
    throw new InputError("the checkpoint is of another problem");
  }
  const length = (bytes.length - HEADER) / 8;
  return Float64Array.from({ length }, (_, k) => view.getFloat64(HEADER + 8 * k, true));
}
