/** From a task and the caller's options to a verified result. */
import type { Mesh } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";
import { limitSteps, type Steps } from "@loewner/problem";
import { checkNumbers } from "../check.ts";
import type { Body } from "./analysis/body.ts";
import { AnalysisFailure } from "./analysis/equations.ts";
import { uniformVolume } from "./design/domain.ts";
import { transfer } from "./design/transfer.ts";
import { FEASIBLE, objectiveOf, optimise, type Plan, type Task, violationOf } from "./optimise.ts";
import { byPenaltyBarrier, type SmallSolver } from "./step/matrix-cone.ts";
import type { SimpOptions, SimpProgress, SimpResult, SimpStart } from "./types.ts";

type Common = Omit<SimpResult, "displacements" | "compliances">;

/** A task, and how to begin and to end it. */
export interface Job<Figures> extends Task {
  /** The volume of the uniform design to begin with; at most that of the full one. */
  readonly firstVolume: number;
  readonly smallSolver?: SmallSolver;
  /** The job's own figures, of the design last responded to. */
  figures(): Figures;
}

export const SIMP_OPTIONS = ["linearSolver", "kernels"];

const DEFAULT_TOLERANCE = 1e-4;
const DEFAULT_ITERATIONS = 2000;
const MOVE_LIMIT = 0.2;

function variablesOn(mesh: Mesh, { x, structure }: SimpStart): ArrayLike<number> {
  const earlier = structure?.mesh ?? mesh;
  checkNumbers("the start", x, earlier.elementCount);
  return transfer(x, earlier, mesh);
}

function planOf(
  { body: { domain }, firstVolume, smallSolver }: Job<unknown>,
  options: SimpOptions,
): Plan {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const [low, high] = domain.bounds;
  const [least, most] = [uniformVolume(domain, 0), uniformVolume(domain, 1)];
  const share = Math.min(1, (firstVolume - least) / (most - least));
  const { mesh } = domain.structure;
  const given = options.start
    ? variablesOn(mesh, options.start)
    : new Float64Array(mesh.elementCount).fill(low + share * (high - low));
  const start = Float64Array.from(given, (x) => (x - low) / (high - low));
  return {
    tolerance,
    start,
    warm: options.start !== undefined,
    firstDistance: Math.min(0.5, share),
    moveLimit: MOVE_LIMIT,
    margin: tolerance / 10,
    smallSolver: smallSolver ?? byPenaltyBarrier,
  };
}

function greyness({ domain: { structure, bounds }, densities }: Body): number {
  const [low, high] = bounds;
  const { volumes } = structure;
  const grey = volumes.reduce(
    (sum, v, e) => sum + 4 * v * (densities[e] - low) * (high - densities[e]),
    0,
  );
  return grey / (high - low) ** 2 / volumes.reduce((sum, v) => sum + v);
}

function* loop<Figures>(job: Job<Figures>, plan: Plan): Steps<Common & Figures, SimpProgress> {
  const began = performance.now();
  const { body } = job;
  const { structure, bounds, stages } = body.domain;
  const { design, iterations, ...ending } = yield* optimise(job, plan);

  body.isFinal = true;
  body.setDesign(design.densities, stages[stages.length - 1].penalty);
  const responses = job.respond();
  const violation = violationOf(responses);
  const refuted = ending.status === "locally-optimal" && violation > 2 * FEASIBLE;
  return {
    ...(refuted
      ? { status: "inaccurate", reason: "an exact analysis finds a limit exceeded" }
      : ending),
    x: design.x.map((share) => bounds[0] + share * (bounds[1] - bounds[0])),
    objective: objectiveOf(responses),
    structure,
    densities: design.densities,
    stiffnesses: body.stiffnesses,
    volume: body.volume().value,
    violation,
    optimality: design.optimality,
    greyness: greyness(body),
    ...job.figures(),
    displace(force) {
      checkNumbers("the force", force, structure.unknownCount);
      return body.displace([Float64Array.from(force)])[0];
    },
    linearSolver: body.equations.name,
    krylovIterations: body.equations.krylovIterations,
    iterations,
    seconds: (performance.now() - began) / 1000,
  };
}

/** A failure that leaves no design to return is one of the problem itself. */
function* refusingFailure<R>(steps: Steps<R, SimpProgress>): Steps<R, SimpProgress> {
  try {
    return yield* steps;
  } catch (error) {
    throw error instanceof AnalysisFailure
      ? new InputError(`the design cannot be analysed: ${error.message}`)
      : error;
  }
}

/** The steps of a job. A bad start is refused at once. */
export function jobSteps<Figures>(job: Job<Figures>, options: SimpOptions) {
  const { maxIterations = DEFAULT_ITERATIONS } = options;
  return limitSteps(refusingFailure(loop(job, planOf(job, options))), {
    ...options,
    maxIterations,
  });
}
