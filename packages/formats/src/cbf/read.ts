// The Conic Benchmark Format (Friberg, 2016). Its constraints read A x + ⟨F, X⟩ + b ∈ K and
// Σ Hⱼ xⱼ + D ⪰ 0, so b and D enter F₀ with the opposite sign.
import { type Source, textBytes } from "@loewner/linalg/decode";
import { BlockBuilder } from "../block-builder.ts";
import { type ConicFile, packedIndex, packedLength } from "../conic-file.ts";
import { EntryLines } from "../entry-lines.ts";
import { checkReadOptions, type ReadOptions } from "../options.ts";
import { settleRepeatedEntries } from "../repeated-entries.ts";
import { Scanner } from "../scanner.ts";
import { type Domain, domainLength, type Outline, readOutline } from "./outline.ts";

/** What an index of a coordinate counts. The last two are followed by a place in the matrix. */
type Index = "constraint" | "variable" | "matrix constraint" | "matrix variable";

/** Receives a coordinate: its one or two indices in the file's order, then the place in a matrix. */
type Visit = (first: number, second: number, i: number, j: number, value: number) => void;

/** A function that reads a section's coordinates, and visits each once. */
function coordinateReader(scanner: Scanner, outline: Outline, options: ReadOptions) {
  const counts: Record<Index, number> = {
    constraint: domainLength(outline.constraints),
    variable: domainLength(outline.variables),
    "matrix constraint": outline.matrixConstraints.length,
    "matrix variable": outline.matrixVariables.length,
  };
  return (keyword: string, indices: readonly Index[], visit: Visit): void => {
    const section = outline.sections.get(keyword);
    if (!section) return;
    Object.assign(scanner, { position: section.position, line: section.line });
    const names = indices.map((index) => `the ${index} index`);
    const matrixAt = indices.findIndex((index) => index.startsWith("matrix"));
    const isVariable = indices.includes("matrix variable");
    const orders = isVariable ? outline.matrixVariables : outline.matrixConstraints;
    const what = `a line of ${keyword}`;
    const list = new EntryLines(section.count);
    const found = [0, 0];
    for (let k = 0; k < section.count; k++) {
      scanner.more();
      for (let n = 0; n < indices.length; n++) {
        found[n] = scanner.integer(names[n], 0, counts[indices[n]] - 1);
      }
      const last = matrixAt < 0 ? -1 : orders[found[matrixAt]] - 1;
      const i = last < 0 ? 0 : scanner.integer("the row index", 0, last);
      const j = last < 0 ? 0 : scanner.integer("the column index", 0, last);
      const value = keyword === "INT" ? 1 : scanner.number("the value");
      list.add(found[0], found[1], i, j, value, scanner.line);
      scanner.endLine(what);
    }
    settleRepeatedEntries(list, keyword === "INT" ? { repeatedEntries: "last" } : options);
    const { matrix, block, row, column, value } = list.finish();
    for (let e = 0; e < value.length; e++) visit(matrix[e], block[e], row[e], column[e], value[e]);
  };
}

/** The place in `domains` of the one that holds a scalar. */
function findDomain(domains: readonly Domain[], index: number): number {
  let [low, high] = [0, domains.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (domains[middle].first <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Reads a CBF file. Its x is the scalar variables, then each matrix's lower triangle by rows. */
export function readCbf(source: Source, options: ReadOptions = {}): ConicFile {
  checkReadOptions(options);
  const { name } = options;
  const scanner = new Scanner(textBytes(source, name), name, { separators: "", comments: "#" });
  const outline = readOutline(scanner);
  const builder = new BlockBuilder();
  const { list } = builder;
  for (const { cone, sign, first, size } of outline.variables) {
    if (cone !== "free") builder.confine(first, cone, size, sign);
  }
  let variables = domainLength(outline.variables);
  const matrixStart = outline.matrixVariables.map((order) => {
    variables = builder.confine(variables, "semidefinite", order);
    return variables - packedLength(order);
  });
  const rows = outline.constraints.map(({ cone, size }) =>
    cone === "free" ? undefined : builder.place(cone, size),
  );
  const blocks = outline.matrixConstraints.map((n) => builder.place("semidefinite", n).block);
  const addToRow = (constraint: number, matrix: number, value: number) => {
    const k = findDomain(outline.constraints, constraint);
    const { first, sign } = outline.constraints[k];
    const place = rows[k];
    if (!place) return;
    const row = place.row + constraint - first;
    list.add(matrix, place.block, row, row, sign * value);
  };

  const read = coordinateReader(scanner, outline, options);
  const sign = outline.maximize ? -1 : 1;
  const objective = new Float64Array(variables);
  const integers: number[] = [];
  read("INT", ["variable"], (k) => integers.push(k));
  read("OBJACOORD", ["variable"], (k, _, __, ___, value) => {
    objective[k] = sign * value;
  });
  read("OBJFCOORD", ["matrix variable"], (k, _, i, j, value) => {
    objective[matrixStart[k] + packedIndex(i, j)] = sign * (i === j ? value : 2 * value);
  });
  read("ACOORD", ["constraint", "variable"], (r, k, _, __, value) => addToRow(r, k + 1, value));
  read("FCOORD", ["constraint", "matrix variable"], (r, k, i, j, value) =>
    addToRow(r, matrixStart[k] + packedIndex(i, j) + 1, i === j ? value : 2 * value),
  );
  read("BCOORD", ["constraint"], (r, _, __, ___, value) => addToRow(r, 0, -value));
  read("HCOORD", ["matrix constraint", "variable"], (b, k, i, j, value) =>
    list.add(k + 1, blocks[b], i, j, value),
  );
  read("DCOORD", ["matrix constraint"], (b, _, i, j, value) =>
    list.add(0, blocks[b], i, j, -value),
  );
  return {
    kind: "conic-file",
    format: "cbf",
    sense: outline.maximize ? "maximize" : "minimize",
    fullMatrices: [],
    problem: {
      kind: "conic",
      objective,
      blocks: builder.blocks,
      entries: list.toEntries(),
      ...(outline.offset !== 0 && { offset: sign * outline.offset }),
      ...(integers.length > 0 && { integers: Int32Array.from(integers).sort() }),
    },
  };
}
