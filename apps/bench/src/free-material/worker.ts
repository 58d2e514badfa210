// Solves one named problem in a process of its own, and prints what it measured as JSON.
import { createAssembler, isotropicTensor, multigridLayout, stiffnessMatrix } from "@loewner/fem";
import { type FreeMaterialProblem, solveFreeMaterial } from "@loewner/fmo";
import { choleskySolver } from "@loewner/linalg";
import { dot } from "@loewner/linalg/vectors";
import { conjugateGradient, geometricMultigrid } from "@loewner/pcg";
import { freeMaterialProblem } from "./problems.ts";

/** One analysis of the same mesh, with the pattern and the ordering already known. */
interface Yardstick {
  readonly method: string;
  readonly seconds: number;
  /** What finding the pattern and the ordering adds to a first analysis. */
  readonly setUpSeconds: number;
  /** The design's objective, where it was the design that was analysed. */
  readonly objective?: number;
}

export interface Measurement {
  readonly elements: number;
  readonly status: string;
  readonly objective: number;
  readonly gap: number;
  readonly iterations: number;
  readonly krylovIterations: number;
  /** From the mesh to the verified result. */
  readonly seconds: number;
  /** The same again, if it is so short that compiling the code was much of it. */
  readonly warmSeconds: number;
  readonly megabytes: number;
  readonly analysis: Yardstick;
}

/** A larger factor is not formed; multigrid analyses an isotropic body instead. */
const MOST_FACTOR_BYTES = 4e9;
const SHORT_SECONDS = 5;

/** The least time of as many runs as fit in about a second. */
function fastest(work: () => void): number {
  let least = Infinity;
  for (const end = performance.now() + 1000; performance.now() < end; ) {
    const began = performance.now();
    work();
    least = Math.min(least, performance.now() - began);
  }
  return least / 1000;
}

function yardstick(
  { structure, loadCases }: FreeMaterialProblem,
  tensors: Float64Array,
): Yardstick {
  const began = performance.now();
  const assembler = createAssembler(structure);
  const K = assembler.createMatrix();
  const forces = loadCases.map(({ force }) => Float64Array.from(force));
  const patternSeconds = (performance.now() - began) / 1000;
  const system = choleskySolver().analyse(K);
  const setUpSeconds = (performance.now() - began) / 1000;
  const layout = multigridLayout(structure);
  if (system.bytes > MOST_FACTOR_BYTES && "elements" in layout) {
    const isotropic = isotropicTensor(structure.mesh.dimension, 1, 0.3);
    const multigrid = geometricMultigrid(stiffnessMatrix(assembler, isotropic, K), layout);
    const seconds = fastest(() => {
      multigrid.update(stiffnessMatrix(assembler, isotropic, K));
      for (const f of forces)
        conjugateGradient(multigrid.operator, f, { preconditioner: multigrid });
    });
    return { method: "multigrid", seconds, setUpSeconds: patternSeconds };
  }
  let objective = 0;
  const seconds = fastest(() => {
    system.factor(stiffnessMatrix(assembler, tensors, K));
    objective = 0;
    for (const f of forces) {
      const u = f.slice();
      system.solve(u);
      objective += dot(f, u);
    }
  });
  return { method: "Cholesky", seconds, setUpSeconds, objective };
}

const began = performance.now();
const problem = freeMaterialProblem(process.argv[2]);
const { status, objective, gap, iterations, krylovIterations, tensors } =
  solveFreeMaterial(problem);
const seconds = (performance.now() - began) / 1000;
const measurement: Measurement = {
  elements: problem.structure.mesh.elementCount,
  status,
  objective,
  gap,
  iterations,
  krylovIterations,
  seconds,
  megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6,
  warmSeconds: seconds < SHORT_SECONDS ? fastest(() => solveFreeMaterial(problem)) : seconds,
  analysis: yardstick(problem, tensors),
};
console.log(JSON.stringify(measurement));
