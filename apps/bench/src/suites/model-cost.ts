import { readFileSync } from "node:fs";
import { readSdpa } from "@loewner/formats";
import { sparseFromTriplets } from "@loewner/linalg";
import { dot, Model, type Scalar, sum } from "@loewner/model";
import type { ConicProblem, Result } from "@loewner/problem";
import { solve } from "loewner";
import type { Bench } from "../bench.ts";
import { median } from "../report/statistics.ts";

const FILES = ["control4", "theta3", "theta4", "mcp500-1", "maxG11"];
const ROUNDS = 3;

/** Maximise ⟨F₀, Y⟩ subject to ⟨Fᵢ, Y⟩ = cᵢ and Y ⪰ 0, as a user would write it. */
function inStandardForm({ objective, blocks, entries }: ConicProblem): Model {
  const model = new Model();
  const variables = blocks.map(({ size }, b) => model.symmetric(`Y${b}`, size));
  for (const Y of variables) model.subjectTo(Y.succeq(0));
  const parts = Array.from({ length: objective.length + 1 }, () => blocks.map((): number[] => []));
  for (const [e, i] of entries.matrix.entries()) parts[i][entries.block[e]].push(e);
  const product = (members: number[], b: number): Scalar => {
    const [rowIndex, columnIndex, values] = [entries.row, entries.column, entries.value].map(
      (field) => members.map((e) => field[e]),
    );
    const shape = { rows: blocks[b].size, columns: blocks[b].size, symmetric: true };
    return dot(sparseFromTriplets({ ...shape, rowIndex, columnIndex, values }), variables[b]);
  };
  model.maximize(sum(parts[0].map(product)));
  for (const [i, c] of objective.entries()) model.subjectTo(sum(parts[i + 1].map(product)).eq(c));
  return model;
}

export function run(bench: Bench): void {
  const rows = FILES.filter((name) => bench.selects(name)).map((name) => {
    const read = () => readSdpa(readFileSync(bench.data("sdplib", `${name}.dat-s`)));
    const { threads } = bench.settings;
    const ways = [
      () => solve(read(), { threads }),
      () => solve(inStandardForm(read()), { threads }),
    ];
    const times: number[][] = [[], []];
    const results: Result[] = [];
    for (let k = 0; k < 2 * ROUNDS; k++) {
      const began = performance.now();
      results[k % 2] = ways[k % 2]();
      times[k % 2].push((performance.now() - began) / 1000);
    }
    const [file, model] = times.map(median);
    const difference = Math.abs(results[1].objective / results[0].objective - 1).toExponential(0);
    return [name, results[1].x.length, file, model, model / file, results[1].status, difference];
  });
  bench.table(
    "Seconds for an SDPLIB file, and for its dual built and solved as a model in standard form",
    ["Problem", "Model's variables", "File", "Model", "Ratio", "Status", "Objectives differ by"],
    rows,
  );
}
