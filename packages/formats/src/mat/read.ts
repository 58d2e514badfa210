// MATLAB's Level 5 MAT-file: a header, then tagged data elements that may nest or be compressed.
import { fileError, inflate, MAX_INPUT_BYTES } from "@loewner/linalg/decode";
import {
  CLASS,
  HEADER_BYTES,
  type MatFields,
  type MatMatrix,
  type MatValue,
  TYPE,
} from "./values.ts";

const MAX_DEPTH = 32;
const COMPLEX = 0x800;
const LOGICAL = 0x200;

type NumberReader = readonly [
  bytes: number,
  (view: DataView, at: number, little: boolean) => number,
];

const NUMBER_TYPES: Readonly<Record<number, NumberReader>> = {
  1: [1, (view, at) => view.getInt8(at)],
  2: [1, (view, at) => view.getUint8(at)],
  3: [2, (view, at, little) => view.getInt16(at, little)],
  4: [2, (view, at, little) => view.getUint16(at, little)],
  5: [4, (view, at, little) => view.getInt32(at, little)],
  6: [4, (view, at, little) => view.getUint32(at, little)],
  7: [4, (view, at, little) => view.getFloat32(at, little)],
  9: [8, (view, at, little) => view.getFloat64(at, little)],
  12: [8, (view, at, little) => Number(view.getBigInt64(at, little))],
  13: [8, (view, at, little) => Number(view.getBigUint64(at, little))],
};

interface Element {
  readonly type: number;
  readonly data: Uint8Array;
}

interface Context {
  readonly little: boolean;
  readonly fail: (cause: string) => never;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The data elements that follow one another in some bytes. */
class Elements {
  position = 0;
  private readonly bytes: Uint8Array;
  private readonly context: Context;

  constructor(bytes: Uint8Array, context: Context) {
    this.bytes = bytes;
    this.context = context;
  }

  next(): Element {
    const { bytes, position, context } = this;
    if (position + 8 > bytes.length) context.fail("the data is cut short");
    const view = viewOf(bytes);
    const tag = view.getUint32(position, context.little);
    const isSmall = tag >>> 16 !== 0;
    const type = tag & 0xffff;
    const length = isSmall ? tag >>> 16 : view.getUint32(position + 4, context.little);
    const start = position + (isSmall ? 4 : 8);
    if (start + length > (isSmall ? position + 8 : bytes.length))
      context.fail("the data is cut short");
    const padded = type === TYPE.compressed ? length : 8 * Math.ceil(length / 8);
    this.position = isSmall ? position + 8 : start + padded;
    return { type, data: bytes.subarray(start, start + length) };
  }

  /** Numbers may be stored in any type that holds them exactly. */
  numbers({ type, data } = this.next()): Float64Array {
    const [width, read] = NUMBER_TYPES[type] ?? this.context.fail(`type ${type} holds no numbers`);
    const view = viewOf(data);
    const numbers = new Float64Array(Math.floor(data.length / width));
    for (let k = 0; k < numbers.length; k++)
      numbers[k] = read(view, k * width, this.context.little);
    return numbers;
  }
}

const textOf = (bytes: Uint8Array) =>
  String.fromCharCode(...bytes.subarray(0, 64))
    .split("\0")[0]
    .replace(/\W/g, "?");

function denseMatrix(rows: number, columns: number, numbers: Float64Array): MatMatrix {
  const value = numbers.filter((v) => v !== 0);
  const [row, column] = [new Int32Array(value.length), new Int32Array(value.length)];
  for (let at = 0, k = 0; at < numbers.length; at++) {
    if (numbers[at] === 0) continue;
    row[k] = at % rows;
    column[k++] = Math.floor(at / rows);
  }
  return { kind: "matrix", rows, columns, row, column, value };
}

function sparseMatrix(
  parts: Elements,
  rows: number,
  columns: number,
  flags: number,
  fail: Context["fail"],
): MatMatrix {
  const indices = parts.numbers();
  const starts = parts.numbers();
  const count = starts[columns];
  if (starts.length !== columns + 1 || starts[0] !== 0 || !(count <= indices.length)) {
    fail("a sparse matrix has damaged column starts");
  }
  const stored = parts.next();
  // MATLAB tags the bytes of a sparse logical matrix as doubles.
  const isBytes = flags & LOGICAL && stored.data.length < 8 * count;
  const value = parts.numbers(isBytes ? { ...stored, type: TYPE.int8 } : stored).slice(0, count);
  if (value.length !== count) fail("a sparse matrix has too few values");
  const column = new Int32Array(count);
  for (let j = 0; j < columns; j++) {
    if (!(starts[j] <= starts[j + 1])) fail("a sparse matrix has damaged column starts");
    column.fill(j, starts[j], starts[j + 1]);
  }
  const row = Int32Array.from(indices.subarray(0, count));
  if (row.some((i) => i < 0 || i >= rows)) fail("a sparse matrix has a row index out of range");
  return { kind: "matrix", rows, columns, row, column, value };
}

function structItems(parts: Elements, count: number, child: () => MatValue): MatFields[] {
  const [width] = parts.numbers();
  const { data } = parts.next();
  const names: string[] = [];
  for (let at = 0; width >= 1 && at < data.length; at += width) {
    names.push(textOf(data.subarray(at, at + width)));
  }
  const items: MatFields[] = [];
  while (items.length < (names.length > 0 ? count : Math.min(count, 1))) {
    items.push(new Map(names.map((name) => [name, child()])));
  }
  return items;
}

function readArray({ type, data }: Element, context: Context, depth: number): [string, MatValue] {
  const { fail } = context;
  if (type !== TYPE.array) fail(`expected an array, found an element of type ${type}`);
  if (depth > MAX_DEPTH) fail(`cells and structures nest deeper than the limit of ${MAX_DEPTH}`);
  if (data.length === 0) return ["", denseMatrix(0, 0, new Float64Array(0))];
  const parts = new Elements(data, context);
  const [flags] = parts.numbers();
  const arrayClass = flags & 255;
  if (arrayClass > CLASS.uint64) return ["", { kind: "other", what: "an object" }];
  const sizes = parts.numbers();
  if (sizes.length < 2 || !sizes.every((n) => Number.isInteger(n) && n >= 0 && n < 2 ** 31)) {
    fail("an array has damaged dimensions");
  }
  const name = textOf(parts.next().data);
  const [rows, columns] = sizes;
  const count = sizes.reduce((product, n) => product * n, 1);
  const other = (what: string): [string, MatValue] => [name, { kind: "other", what }];
  const child = () => readArray(parts.next(), context, depth + 1)[1];
  if (arrayClass === CLASS.struct)
    return [name, { kind: "struct", items: structItems(parts, count, child) }];
  if (arrayClass === CLASS.cell) {
    const items: MatValue[] = [];
    while (items.length < count) items.push(child());
    return [name, { kind: "cell", items }];
  }
  if (arrayClass < CLASS.sparse) return other(arrayClass === CLASS.text ? "text" : "an object");
  if (flags & COMPLEX) return other("complex");
  if (count !== rows * columns) return other("an array of more than two dimensions");
  if (arrayClass === CLASS.sparse) return [name, sparseMatrix(parts, rows, columns, flags, fail)];
  const numbers = parts.numbers();
  if (numbers.length !== count)
    fail(`a ${rows} × ${columns} matrix holds ${numbers.length} numbers`);
  return [name, denseMatrix(rows, columns, numbers)];
}

/** Reads the variables of a MAT-file. `name` is the file's, for errors. */
export function readMatVariables(bytes: Uint8Array, name: string | undefined): MatFields {
  const mark = String.fromCharCode(...bytes.subarray(126, HEADER_BYTES));
  const little = mark === "IM";
  const refusal = (cause: string) => fileError(name, undefined, cause);
  if (!little && mark !== "MI") throw refusal("the MAT-file's header is damaged or cut short");
  if (viewOf(bytes).getUint16(124, little) !== 0x100) {
    throw refusal("MATLAB 7.3 (HDF5) files are not supported: save it again with save -v7");
  }
  let offset = HEADER_BYTES;
  const fail = (cause: string): never => {
    throw refusal(`${cause}, in the variable at byte ${offset}`);
  };
  const context = { little, fail };
  const variables = new Map<string, MatValue>();
  const elements = new Elements(bytes, context);
  let expanded = 0;
  for (elements.position = offset; offset < bytes.length; offset = elements.position) {
    let element = elements.next();
    if (element.type === TYPE.compressed) {
      element = new Elements(inflate(element.data, name), context).next();
      expanded += element.data.length;
      if (expanded > MAX_INPUT_BYTES) fail("the file expands beyond the limit of 1 GiB");
    }
    const [variable, value] = readArray(element, context, 0);
    if (variable) variables.set(variable, value);
  }
  return variables;
}
