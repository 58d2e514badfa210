import { CLASS, HEADER_BYTES, type MatMatrix, TYPE } from "./values.ts";

/** What can be written: a sparse matrix, a row of numbers, or a structure of such rows. */
type Writable = MatMatrix | readonly number[] | ReadonlyMap<string, readonly number[]>;

const NAME_WIDTH = 32;

function join(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

const bytesOf = (data: ArrayBufferView) =>
  new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
const ascii = (text: string) => new TextEncoder().encode(text);

function element(type: number, data: ArrayBufferView): Uint8Array {
  const length = data.byteLength;
  const isSmall = length > 0 && length <= 4;
  const tag = isSmall ? Uint32Array.of(type + 65536 * length) : Uint32Array.of(type, length);
  return join([bytesOf(tag), bytesOf(data), new Uint8Array(-(tag.byteLength + length) & 7)]);
}

function array(name: string, value: Writable): Uint8Array {
  const frame = (flags: number[], sizes: number[], ...body: Uint8Array[]) =>
    element(
      TYPE.array,
      join([
        element(TYPE.uint32, Uint32Array.from(flags)),
        element(TYPE.int32, Int32Array.from(sizes)),
        element(TYPE.int8, ascii(name)),
        ...body,
      ]),
    );
  if ("length" in value) {
    return frame(
      [CLASS.double, 0],
      [1, value.length],
      element(TYPE.double, Float64Array.from(value)),
    );
  }
  if ("kind" in value) {
    const starts = new Int32Array(value.columns + 1);
    for (const j of value.column) starts[j + 1]++;
    for (let j = 0; j < value.columns; j++) starts[j + 1] += starts[j];
    // MATLAB wants room for one nonzero at least.
    const isEmpty = value.value.length === 0;
    return frame(
      [CLASS.sparse, Math.max(1, value.value.length)],
      [value.rows, value.columns],
      element(TYPE.int32, isEmpty ? new Int32Array(1) : value.row),
      element(TYPE.int32, starts),
      element(TYPE.double, isEmpty ? new Float64Array(1) : value.value),
    );
  }
  const names = [...value.keys()].map((field) => field.padEnd(NAME_WIDTH, "\0"));
  return frame(
    [CLASS.struct, 0],
    [1, 1],
    element(TYPE.int32, Int32Array.of(NAME_WIDTH)),
    element(TYPE.int8, ascii(names.join(""))),
    ...[...value.values()].map((field) => array("", field)),
  );
}

/** A Level 5 MAT-file in this machine's byte order. Rows must ascend in each sparse column. */
export function writeMatVariables(variables: Readonly<Record<string, Writable>>): Uint8Array {
  const header = new Uint8Array(HEADER_BYTES);
  header.set(ascii("MATLAB 5.0 MAT-file, written by Loewner".padEnd(116)));
  header.set(bytesOf(Uint16Array.of(0x100, 0x4d49)), 124);
  return join([header, ...Object.entries(variables).map(([name, value]) => array(name, value))]);
}
