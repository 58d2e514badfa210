/** The analysis of an iterate, whose sizes lie strictly within their bounds. */
import {
  type CholeskySystem,
  choleskySolver,
  type Kernels,
  type LinearSystem,
  ldltSolver,
  type SparseMatrix,
} from "@loewner/linalg";
import { dot, scaleInto } from "@loewner/linalg/vectors";
import { greatestModes, type Mode, type Pencil, shifted } from "../analysis/pencil.ts";
import { withSprings } from "../analysis/statics.ts";
import type { Program, Stability } from "../program.ts";
import { BAND } from "./prices.ts";

/** The modes of Q v = ν K v near a limit. Q holds the limit as a factor, so it asks for ν ≤ 1. */
export interface Spectrum extends Pencil, Stability {
  readonly modes: readonly Mode[];
}

export interface Point {
  readonly sizes: Float64Array;
  readonly K: SparseMatrix;
  /** The factor of K. */
  readonly system: CholeskySystem;
  readonly forces: readonly Float64Array[];
  readonly displacements: readonly Float64Array[];
  readonly compliances: readonly number[];
  readonly volume: number;
  readonly spectra: readonly Spectrum[];
}

/** Beyond this many modes in the band, the others are held off by the ceiling alone. */
const MOST_MODES = 80;

export class Analyser {
  readonly #program: Program;
  readonly #kernels: Kernels;
  readonly #systems = new Map<string, CholeskySystem>();
  #counter: LinearSystem | undefined;

  constructor(program: Program, kernels: Kernels) {
    this.#program = program;
    this.#kernels = kernels;
  }

  /** A system with the pattern of K. There is one for each name, which keeps its last factor. */
  system(name: string): CholeskySystem {
    const known = this.#systems.get(name);
    if (known) return known;
    const pattern = this.#program.model.assembler.createMatrix();
    const system = choleskySolver({ kernels: this.#kernels }).analyse(pattern);
    this.#systems.set(name, system);
    return system;
  }

  /** The statics alone. The factor of the point to `keep` stays valid. */
  statics(sizes: Float64Array, keep?: Point): Point | undefined {
    const { model, loose } = this.#program;
    const system = this.system(keep?.system === this.system("even") ? "odd" : "even");
    const K = withSprings(model.stiffnesses.sum(sizes), loose);
    if (system.factor(K).status !== "factored") return undefined;
    const forces = model.loads.map((load) => model.forceAt(load, sizes));
    const displacements = solveEach(system, forces);
    const compliances = forces.map((f, l) => dot(f, displacements[l]));
    const volume = dot(sizes, model.structure.volumes);
    return { sizes, K, system, forces, displacements, compliances, volume, spectra: [] };
  }

  pencil({ sizes, K, displacements }: Point, { limit, load }: Stability): Pencil {
    const { model } = this.#program;
    const Q =
      load === undefined ? model.massAt(sizes) : model.geometricAt(sizes, displacements[load]);
    scaleInto(load === undefined ? limit : -limit, Q.values, Q.values);
    return { K, Q };
  }

  /** Every mode in the band, counted by Sylvester's law. Nothing if one lies above the ceiling. */
  spectrum(point: Point, stability: Stability, ceiling: number): Spectrum | undefined {
    const kernels = this.#kernels;
    const pencil = this.pencil(point, stability);
    const system = this.system("ceiling");
    if (system.factor(shifted(pencil, ceiling)).status !== "factored") return undefined;
    this.#counter ??= ldltSolver({ kernels }).analyse(point.K);
    const count = this.#counter.factor(shifted(pencil, 1 - BAND)).inertia?.negative ?? 0;
    const modes = count ? greatestModes(pencil, system, Math.min(count, MOST_MODES), kernels) : [];
    return { ...pencil, limit: stability.limit, load: stability.load, modes };
  }
}

/** The solutions for several right-hand sides, found together. */
export function solveEach(system: LinearSystem, sides: readonly Float64Array[]): Float64Array[] {
  const n = system.order;
  const all = new Float64Array(n * sides.length);
  for (const [k, side] of sides.entries()) all.set(side, k * n);
  if (sides.length > 0) system.solve(all);
  return sides.map((_, k) => all.subarray(k * n, (k + 1) * n));
}
