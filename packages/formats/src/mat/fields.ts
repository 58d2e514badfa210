import { fileError } from "@loewner/linalg/decode";
import { MAX_DIMENSION } from "../limits.ts";
import type { MatFields, MatMatrix, MatValue } from "./values.ts";

/** Checked access to the variables of a file or the fields of a structure. Errors give the path. */
export class Fields {
  private readonly values: MatFields;
  private readonly path: string;
  private readonly file: string | undefined;

  constructor(values: MatFields, file: string | undefined, path = "") {
    this.values = values;
    this.file = file;
    this.path = path;
  }

  names(): string[] {
    return [...this.values.keys()];
  }

  fail(name: string, fault: string): never {
    throw fileError(this.file, undefined, `${this.path}${name} ${fault}`);
  }

  /** Whether a field is there and not empty, as MATLAB programs ask. */
  has(name: string): boolean {
    const value = this.values.get(name);
    if (!value || value.kind === "other") return value !== undefined;
    return (value.kind === "matrix" ? value.rows * value.columns : value.items.length) > 0;
  }

  isStruct(name: string): boolean {
    return this.values.get(name)?.kind === "struct" && this.has(name);
  }

  private get(name: string): MatValue {
    return this.values.get(name) ?? this.fail(name, "is missing");
  }

  private wrongKind(name: string, need: string): never {
    const value = this.get(name);
    const kind = value.kind === "other" ? value.what : `a ${value.kind}`;
    return this.fail(name, `is ${kind}, which is not supported: it must be ${need}`);
  }

  struct(name: string): Fields {
    const value = this.get(name);
    if (value.kind !== "struct" || value.items.length !== 1) this.wrongKind(name, "one structure");
    return new Fields(value.items[0], this.file, `${this.path}${name}.`);
  }

  /** The items of a cell array, as fields that are named `name{1}`, `name{2}`, …. */
  cell(name: string): Fields {
    const value = this.get(name);
    if (value.kind !== "cell") this.wrongKind(name, "a cell array");
    const items = new Map(value.items.map((item, k) => [`${name}{${k + 1}}`, item]));
    return new Fields(items, this.file, this.path);
  }

  /** A real matrix. Only bounds may hold infinities. */
  matrix(name: string, allowInfinite = false): MatMatrix {
    const matrix = this.get(name);
    if (matrix.kind !== "matrix") this.wrongKind(name, "a real matrix");
    const { row, column, value } = matrix;
    const bad = value.findIndex((v) => (allowInfinite ? Number.isNaN(v) : !Number.isFinite(v)));
    if (bad >= 0) this.fail(`${name}(${row[bad] + 1}, ${column[bad] + 1})`, `is ${value[bad]}`);
    return matrix;
  }

  /** A row or a column, of the given length if one is given. */
  vector(name: string, length?: number, allowInfinite = false): Float64Array {
    const { rows, columns, row, column, value } = this.matrix(name, allowInfinite);
    const count = rows * columns;
    if (Math.min(rows, columns) > 1 || count !== (length ?? count)) {
      const need = length === undefined ? "a vector" : `a vector of length ${length}`;
      this.fail(name, `is ${rows} × ${columns}, but it must be ${need}`);
    }
    if (count > 2 * MAX_DIMENSION)
      this.fail(name, `is longer than the limit of ${2 * MAX_DIMENSION}`);
    const vector = new Float64Array(count);
    for (let k = 0; k < value.length; k++) vector[row[k] + column[k]] = value[k];
    return vector;
  }

  /** The positive entries of a vector of whole numbers; none if the field is absent. */
  sizes(name: string): number[] {
    if (!this.has(name)) return [];
    const sizes = [...this.matrix(name).value].filter((n) => n !== 0);
    const bad = sizes.find((n) => !Number.isInteger(n) || n < 0);
    if (bad !== undefined) this.fail(name, `holds ${bad}, which is no size`);
    return sizes;
  }
}
