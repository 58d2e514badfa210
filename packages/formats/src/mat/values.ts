/** A real matrix by its nonzeros, counted from 0, column by column. */
export interface MatMatrix {
  readonly kind: "matrix";
  readonly rows: number;
  readonly columns: number;
  readonly row: Int32Array;
  readonly column: Int32Array;
  readonly value: Float64Array;
}

/** A MATLAB value. What no problem needs, such as text or a function handle, is only named. */
export type MatValue =
  | MatMatrix
  | { readonly kind: "cell"; readonly items: readonly MatValue[] }
  | { readonly kind: "struct"; readonly items: readonly MatFields[] }
  | { readonly kind: "other"; readonly what: string };

export type MatFields = ReadonlyMap<string, MatValue>;

/** The codes of the Level 5 format: what a data element holds, and the class of an array. */
export const TYPE = { int8: 1, int32: 5, uint32: 6, double: 9, array: 14, compressed: 15 } as const;
export const CLASS = { cell: 1, struct: 2, text: 4, sparse: 5, double: 6, uint64: 15 } as const;
export const HEADER_BYTES = 128;
