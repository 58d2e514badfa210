import { readFileSync } from "node:fs";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Bench } from "../bench.ts";
import { exampleUrl } from "../paths.ts";

/** The COMPleib systems in the table of Fiala, Kočvara and Stingl (2013), by PENLAB's outcome. */
const PENLAB = {
  stabilised:
    "AC1 AC2 AC3 AC6 AC11 AC15 AC16 AC17 HE1 HE2 REA1 REA2 DIS1 DIS2 DIS3 MFP PSM NN1 NN4 NN8 NN15 NN16",
  "converged, not stable": "AC4 AC8 AC12 HE5 TF1 TF2 TF3 NN3 NN5 NN9 NN12 NN17",
  failed: "AC7 NN10 NN13 NN14",
};

type Rows = number[][];

function abscissa(M: Matrix): number {
  return Math.max(...new EigenvalueDecomposition(M).realEigenvalues);
}

export async function run(bench: Bench): Promise<void> {
  const example: { stabilisingGain(A: Rows, B: Rows, C: Rows): Rows | undefined } = await import(
    exampleUrl("models/static-output-feedback.js")
  );
  const row = (name: string, penlab: string) => {
    const text = readFileSync(bench.data("control", "compleib", `${name}.json`), "utf8");
    const { A, B, C }: Record<string, Rows> = JSON.parse(text);
    const began = performance.now();
    const K = example.stabilisingGain(A, B, C);
    const seconds = (performance.now() - began) / 1000;
    const closed = K && abscissa(new Matrix(B).mmul(new Matrix(K)).mmul(new Matrix(C)).add(A));
    const outcome = closed !== undefined && closed < 0 ? "stabilised" : "failed";
    return [
      name,
      penlab,
      outcome,
      abscissa(new Matrix(A)).toPrecision(2),
      closed?.toPrecision(2),
      seconds,
    ];
  };
  const rows = Object.entries(PENLAB).flatMap(([penlab, names]) =>
    names.split(" ").flatMap((name) => (bench.selects(name) ? [row(name, penlab)] : [])),
  );
  const stable = rows.filter((cells) => cells[2] === "stabilised").length;
  bench.table(
    `Static output feedback on COMPleib (Leibfritz): ${stable} of ${rows.length} stabilised. The numbers are the largest real parts of eigenvalues`,
    ["System", "PENLAB", "Loewner", "Open loop", "Closed loop", "Seconds"],
    rows,
  );
}
