// Builds MAT-files byte by byte, apart from the package's own writer.
import { deflateSync } from "node:zlib";

const WRITERS = {
  1: ["Int8", 1],
  2: ["Uint8", 1],
  3: ["Int16", 2],
  5: ["Int32", 4],
  6: ["Uint32", 4],
  9: ["Float64", 8],
};

/** Values are arrays of rows, `{ sparse: rows }`, `{ cell: items }`, `{ complex }` or structures. */
export function matFile(variables, { little = true, compress = false, version = 0x100 } = {}) {
  const raw = (type, values) => {
    const [name, width] = WRITERS[type];
    const view = new DataView(new ArrayBuffer(width * values.length));
    for (const [k, value] of values.entries()) view[`set${name}`](k * width, value, little);
    return Buffer.from(view.buffer);
  };
  const tagged = (type, data) => {
    const tag =
      data.length > 0 && data.length <= 4 ? [type + 65536 * data.length] : [type, data.length];
    const whole = Buffer.concat([raw(6, tag), data]);
    return type === 15 ? whole : Buffer.concat([whole, Buffer.alloc(-whole.length & 7)]);
  };
  const numbers = (type, values) => tagged(type, raw(type, values));
  const narrowest = (values) =>
    numbers(values.every((v) => Number.isInteger(v) && Math.abs(v) < 3e4) ? 3 : 9, values);
  const columnsOf = (rows) => (rows[0] ?? []).map((_, j) => rows.map((row) => row[j]));

  function array(name, value) {
    const frame = (kind, sizes, ...body) =>
      tagged(
        14,
        Buffer.concat([
          numbers(6, [kind, 0]),
          numbers(5, sizes),
          tagged(1, Buffer.from(name)),
          ...body,
        ]),
      );
    if (typeof value === "number") return array(name, [[value]]);
    if (Array.isArray(value))
      return frame(6, [value.length, value[0]?.length ?? 0], narrowest(columnsOf(value).flat()));
    if (value.complex) return frame(0x806, [1, 1], narrowest([1]), narrowest([1]));
    if (value.cell)
      return frame(1, [value.cell.length, 1], ...value.cell.map((item) => array("", item)));
    if (value.sparse) {
      const columns = columnsOf(value.sparse);
      const indices = columns.map((column) => column.flatMap((v, i) => (v === 0 ? [] : i)));
      const starts = [0, ...indices.map((_, j) => indices.slice(0, j + 1).flat().length)];
      const values = columns.flat().filter((v) => v !== 0);
      return frame(
        5,
        [value.sparse.length, columns.length],
        numbers(5, indices.flat()),
        numbers(5, starts),
        numbers(9, values),
      );
    }
    const names = Buffer.from(
      Object.keys(value)
        .map((key) => key.padEnd(16, "\0"))
        .join(""),
    );
    return frame(
      2,
      [1, 1],
      numbers(5, [16]),
      tagged(1, names),
      ...Object.values(value).map((item) => array("", item)),
    );
  }

  const body = Object.entries(variables).map(([name, value]) =>
    compress ? tagged(15, deflateSync(array(name, value))) : array(name, value),
  );
  return Buffer.concat([
    Buffer.from("MATLAB 5.0 MAT-file".padEnd(124)),
    raw(3, [version, 0x4d49]),
    ...body,
  ]);
}

/** One free and one nonnegative variable, a cone of two, and a matrix of order 2. */
export const SEDUMI = {
  A: {
    sparse: [
      [1, 0, 0, 0, 1, 0, 0, 1],
      [0, 2, 3, 0, 0, 1.5, 0, 0],
    ],
  },
  b: [[4], [5]],
  c: [[0, 1, 1, 0, 1, -1, -1, 0]],
  K: { f: 1, l: 1, q: 2, r: 0, s: 2, xcomplex: [] },
};

/** [1 − x₁x₂, x₁; x₁, 3 x₂²] ⪰ 0 and x₁ + x₂ ≤ 4. */
export const PMI = {
  Nx: 2,
  Na: 1,
  c: [[1, -1]],
  H: [
    [2, 1],
    [1, 0],
  ],
  xinit: [[0.5, 1]],
  lbx: [[-Infinity, 0]],
  B: { sparse: [[1, 1]] },
  ubg: 4,
  A: {
    cell: [
      {
        midx: [
          [0, 1, 1, 2],
          [0, 2, 0, 2],
        ],
        Q: {
          cell: [
            [
              [1, 0],
              [0, 0],
            ],
            [
              [-1, 0],
              [0, 0],
            ],
            {
              sparse: [
                [0, 1],
                [1, 0],
              ],
            },
            [
              [0, 0],
              [0, 3],
            ],
          ],
        },
      },
    ],
  },
};
