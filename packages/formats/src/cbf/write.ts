import { type ConicEntries, type ConicProblem, checkConicProblem } from "@loewner/problem";
import { type ConicFile, packedIndex, packedLength } from "../conic-file.ts";
import { sortedEntries } from "../sorted-entries.ts";
import { CONE_NAMES } from "./outline.ts";

/** The blocks that are matrix variables: lower triangles that make up the end of x, in order. */
function matrixVariableBlocks(problem: ConicProblem, entries: ConicEntries): number[] {
  const { matrix, block, row, column, value } = entries;
  const filled = new Int32Array(problem.blocks.length);
  const firstOf = new Float64Array(problem.blocks.length);
  for (let e = 0; e < value.length; e++) {
    const b = block[e];
    const first = matrix[e] - 1 - packedIndex(row[e], column[e]);
    if (filled[b]++ === 0) firstOf[b] = first;
    if (matrix[e] === 0 || value[e] !== 1 || firstOf[b] !== first) firstOf[b] = Number.NaN;
  }
  const endingAt = new Map<number, number>();
  for (const [b, { cone, size }] of problem.blocks.entries()) {
    if (cone !== "semidefinite" || filled[b] !== packedLength(size)) continue;
    endingAt.set(firstOf[b] + filled[b], b);
  }
  const chosen: number[] = [];
  let b = endingAt.get(problem.objective.length);
  for (; b !== undefined; b = endingAt.get(firstOf[b])) chosen.push(b);
  chosen.reverse();
  // CBF has no place for a matrix variable among the integers, or in a matrix inequality.
  const scalars = chosen.length > 0 ? firstOf[chosen[0]] : problem.objective.length;
  const own = new Set(chosen);
  const isInequality = (each: number) =>
    problem.blocks[each].cone === "semidefinite" && !own.has(each);
  const fits =
    !problem.integers?.some((k) => k >= scalars) &&
    !matrix.some((k, e) => k > scalars && isInequality(block[e]));
  return fits ? chosen : [];
}

/** Writes a problem as CBF, with its variables in their order. */
export function writeCbf(source: ConicProblem | ConicFile): string {
  const problem = source.kind === "conic" ? source : source.problem;
  checkConicProblem(problem);
  const sign = source.kind !== "conic" && source.sense === "maximize" ? -1 : 1;
  const { objective, blocks, offset = 0, integers = [] } = problem;
  const entries = sortedEntries(problem);
  const ownBlocks = matrixVariableBlocks(problem, entries);
  const orders = ownBlocks.map((b) => blocks[b].size);
  // "matrix i j" for each variable after the scalar ones, and whether it lies off the diagonal.
  const places: [string, boolean][] = [];
  for (const [k, n] of orders.entries()) {
    for (let i = 0; i < n; i++) for (let j = 0; j <= i; j++) places.push([`${k} ${i} ${j}`, i > j]);
  }
  const scalars = objective.length - places.length;
  const term = (k: number, value: number) => {
    if (k < scalars) return `${k} ${value}`;
    const [place, isOffDiagonal] = places[k - scalars];
    return `${place} ${isOffDiagonal ? value / 2 : value}`;
  };

  const lists: Record<string, (string | number)[]> = {};
  const add = (keyword: string, line: string | number) => {
    lists[keyword] ??= [];
    return lists[keyword].push(line) - 1;
  };
  const own = new Set(ownBlocks);
  let rows = 0;
  const startOf = blocks.map(({ cone, size }, b) => {
    if (own.has(b) || size === 0) return -1;
    if (cone === "semidefinite") return add("PSDCON", size);
    add("CON", `${Object.keys(CONE_NAMES).find((name) => CONE_NAMES[name] === cone)} ${size}`);
    rows += size;
    return rows - size;
  });
  for (const order of orders) add("PSDVAR", order);
  for (const k of integers) add("INT", k);
  for (const [k, cost] of objective.entries()) {
    if (cost !== 0) add(k < scalars ? "OBJACOORD" : "OBJFCOORD", term(k, sign * cost));
  }
  const { matrix, block, row, column, value } = entries;
  for (let e = 0; e < value.length; e++) {
    const [k, start] = [matrix[e] - 1, startOf[block[e]]];
    if (start < 0) continue;
    if (blocks[block[e]].cone === "semidefinite") {
      if (k < 0) add("DCOORD", `${start} ${column[e]} ${row[e]} ${-value[e]}`);
      else add("HCOORD", `${start} ${k} ${column[e]} ${row[e]} ${value[e]}`);
    } else if (k < 0) add("BCOORD", `${start + row[e]} ${-value[e]}`);
    else add(k < scalars ? "ACOORD" : "FCOORD", `${start + row[e]} ${term(k, value[e])}`);
  }

  const list = (keyword: string, head = "") =>
    lists[keyword] && `${keyword}\n${head}${lists[keyword].length}\n${lists[keyword].join("\n")}`;
  const sections = [
    "VER\n2",
    `OBJSENSE\n${sign < 0 ? "MAX" : "MIN"}`,
    list("PSDVAR"),
    scalars > 0 ? `VAR\n${scalars} 1\nF ${scalars}` : orders.length === 0 && "VAR\n0 0",
    list("INT"),
    list("PSDCON"),
    list("CON", `${rows} `),
    list("OBJFCOORD"),
    list("OBJACOORD"),
    offset !== 0 && `OBJBCOORD\n${sign * offset}`,
    ...["FCOORD", "ACOORD", "BCOORD", "HCOORD", "DCOORD"].map((keyword) => list(keyword)),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
