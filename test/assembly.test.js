import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sparseFromTriplets, sparseToDense } from "@loewner/linalg";
import { conjugateGradient } from "@loewner/pcg";
import { expect, onTestFinished, test } from "vitest";
import { blockJacobi } from "../examples/assembly/preconditioner.js";
import { root } from "../scripts/workspace.js";

const page = readFileSync(join(root, "docs", "assembling-your-own.md"), "utf8");
const folder = join(root, "examples", "assembly");

test.each(readdirSync(folder))("the manual shows %s as it is", (name) => {
  expect(page).toContain(readFileSync(join(folder, name), "utf8"));
});

test("block Jacobi inverts a block-diagonal matrix, sparse or dense", () => {
  const sparse = sparseFromTriplets({
    rows: 5,
    columns: 5,
    symmetric: true,
    rowIndex: [0, 1, 2, 3, 4, 1, 3],
    columnIndex: [0, 1, 2, 3, 4, 0, 2],
    values: [2, 3, 4, 5, 6, 1, -2],
  });
  for (const matrix of [sparse, sparseToDense(sparse)]) {
    const preconditioner = blockJacobi(2)(matrix);
    const result = conjugateGradient(sparse, [1, 2, 3, 4, 5], { preconditioner });
    expect(result).toMatchObject({ status: "converged", iterations: 1 });
  }
});

test.skipIf(process.platform === "win32")(
  "the manual's benchmark solves with all six",
  () => {
    const out = mkdtempSync(join(tmpdir(), "assembly-"));
    onTestFinished(() => rmSync(out, { recursive: true }));
    const [, command] = page.match(/^```sh\n([\s\S]*?)^```/m);
    const run = spawnSync("sh", ["-c", command.replace("bench-results/mine", '"$0"'), out], {
      cwd: root,
      encoding: "utf8",
    });
    expect(run.status, run.stderr).toBe(0);
    const { runs } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
    expect(runs.map(({ verdict }) => verdict)).toEqual(Array(6).fill("solved"));
  },
  120_000,
);
