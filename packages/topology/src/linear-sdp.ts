/** A convex design as a linear semidefinite program (Ben-Tal and Nemirovski, 1997). */
import { defaultKernels } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import type { ConicBlock, ConicProblem } from "@loewner/problem";
import { canonicalProblem, EntryList } from "@loewner/problem/toolkit";
import { analyseSizes } from "./analysis/analyse.ts";
import { shifted } from "./analysis/pencil.ts";
import { buildProgram, type Measure, measured, type Program } from "./program.ts";
import { coldStart } from "./start.ts";
import type { TopologyProblem } from "./types.ts";

/** Collects Σ Fᵢ xᵢ − F₀ block by block, scaled so that a typical design has a unit diagonal. */
class Builder {
  readonly blocks: ConicBlock[] = [];
  readonly list = new EntryList();
  readonly designed: number[];
  /** The fixed sizes, and zero for the designed ones. */
  readonly fixed: Float64Array;
  readonly #program: Program;
  /** The row of each unknown, or −1 for one that moves freely and is left out. */
  readonly #rowOf: Int32Array;
  readonly #scales: Float64Array;
  readonly #order: number;

  constructor(program: Program, typical: Float64Array) {
    const { lower, upper, loose, model } = program;
    this.#program = program;
    this.designed = [...lower.keys()].filter((e) => lower[e] < upper[e]);
    this.fixed = lower.map((size, e) => (size === upper[e] ? size : 0));
    const K = model.stiffnesses.sum(typical);
    const isLoose = new Set(loose);
    let order = 0;
    this.#rowOf = new Int32Array(K.rows).map((_, i) => (isLoose.has(i) ? -1 : order++));
    this.#order = order;
    this.#scales = new Float64Array(K.rows).map((_, i) => K.values[K.columnStart[i]] ** -0.5);
  }

  /** Adds to the last block the multiple of a variable or, for variable −1, a constant. */
  add(variable: number, row: number, column: number, value: number): void {
    if (value === 0 || row < 0 || column < 0) return;
    this.list.add(variable + 1, this.blocks.length - 1, row, column, variable < 0 ? -value : value);
  }

  #addEntry(variable: number, i: number, j: number, value: number): void {
    if (i < 0 || j < 0) return;
    this.add(variable, this.#rowOf[i], this.#rowOf[j], this.#scales[i] * this.#scales[j] * value);
  }

  /** Opens a block that holds K(t) − λ M(t), with `border` more rows. */
  #openPencil(lambda: number, border: number): void {
    const { model } = this.#program;
    const { unknowns, unknownStart } = model.structure;
    this.blocks.push({ cone: "semidefinite", size: this.#order + border });
    const K = model.stiffnesses.sum(this.fixed);
    const M = model.massAt(this.fixed);
    const { values } = shifted({ K, Q: { ...M, values: M.values.map((m) => lambda * m) } }, 1);
    for (let j = 0; j < K.columns; j++) {
      for (let k = K.columnStart[j]; k < K.columnStart[j + 1]; k++) {
        this.#addEntry(-1, K.rowIndex[k], j, values[k]);
      }
    }
    this.designed.forEach((e, variable) => {
      const own = unknowns.subarray(unknownStart[e], unknownStart[e + 1]);
      const masses = model.masses.of(e);
      model.stiffnesses.of(e).forEach((stiffness, k) => {
        const [i, j] = [own[k % own.length], own[Math.floor(k / own.length)]];
        if (i >= j) this.#addEntry(variable, i, j, stiffness - lambda * masses[k]);
      });
    });
  }

  vibration(lambda: number): void {
    this.#openPencil(lambda, 0);
  }

  /** [K f; fᵀ γ] ⪰ 0, which says that the compliance is at most γ = `unit` · variable. */
  compliance(l: number, variable: number, unit: number): void {
    const { model } = this.#program;
    const { unknowns, unknownStart } = model.structure;
    const load = model.loads[l];
    const border = (of: number, i: number, force: number) =>
      i >= 0 &&
      this.add(of, this.#order, this.#rowOf[i], (this.#scales[i] * force) / Math.sqrt(unit));
    this.#openPencil(0, 1);
    this.add(variable, this.#order, this.#order, 1);
    for (const [i, force] of model.forceAt(load, this.fixed).entries()) border(-1, i, force);
    this.designed.forEach((e, of) => {
      for (let k = unknownStart[e]; load.weights && k < unknownStart[e + 1]; k++) {
        border(of, unknowns[k], load.weights[k]);
      }
    });
  }
}

/** constant + Σ coefficient · variable. */
interface Linear {
  readonly constant: number;
  readonly terms: readonly (readonly [variable: number, coefficient: number])[];
}

/** Minimise cᵀx subject to Σ Fᵢ xᵢ − F₀ ⪰ 0. The first variables are the sizes that are not fixed. */
export interface TopologySdp {
  readonly problem: ConicProblem;
  /** The design's optimum is this power of ten times that of `problem`. */
  readonly objectiveScale: number;
}

/** Solvers measure the gap of a small objective absolutely, so one outside this range is scaled. */
const PLAIN = [0.1, 1e5];

/** A design without a buckling limit as a linear SDP, for any conic solver or for an SDPA file. */
export function linearSdp(problem: TopologyProblem): TopologySdp {
  const program = buildProgram(problem);
  const { model, lower, upper, objectives, limits, stabilities } = program;
  if (!program.isConvex) {
    throw new InputError("a limit on buckling is not convex, so the design is no linear SDP");
  }
  const typical = coldStart(program, defaultKernels());
  const { compliances, volume } = analyseSizes(model, typical, {});
  const builder = new Builder(program, typical);
  const { designed } = builder;
  const { volumes } = model.structure;
  const counted = [...compliances.keys()].filter((l) =>
    [...objectives, ...limits].some((measure) => measure.compliances[l] > 0),
  );
  for (const [k, l] of counted.entries())
    builder.compliance(l, designed.length + k, compliances[l]);
  for (const { limit } of stabilities) builder.vibration(limit);

  const linear = (measure: Measure, factor: number): Linear => ({
    constant:
      factor * measure.volume * builder.fixed.reduce((sum, t, e) => sum + t * volumes[e], 0),
    terms: [
      ...designed.map((e) => measure.volume * volumes[e]),
      ...counted.map((l) => measure.compliances[l] * compliances[l]),
    ].map((coefficient, variable) => [variable, factor * coefficient]),
  });
  const nonnegative: Linear[] = designed.flatMap((e, variable) => [
    { constant: -lower[e] / typical[e], terms: [[variable, 1 / typical[e]]] },
    ...(upper[e] < Infinity ? [{ constant: 1, terms: [[variable, -1 / upper[e]] as const] }] : []),
  ]);
  for (const { constant, terms } of limits.map((limit) => linear(limit, -1))) {
    nonnegative.push({ constant: 1 + constant, terms });
  }
  // One more variable bounds the objectives, so that the optimum needs no constant added.
  const last = designed.length + counted.length;
  const unit = Math.max(...objectives.map((objective) => measured(objective, compliances, volume)));
  for (const { constant, terms } of objectives.map((objective) => linear(objective, -1 / unit))) {
    nonnegative.push({ constant, terms: [...terms, [last, 1]] });
  }
  builder.blocks.push({ cone: "diagonal", size: nonnegative.length });
  nonnegative.forEach(({ constant, terms }, row) => {
    builder.add(-1, row, row, constant);
    for (const [variable, coefficient] of terms) builder.add(variable, row, row, coefficient);
  });
  const objectiveScale =
    unit >= PLAIN[0] && unit <= PLAIN[1] ? 1 : Number(`1e${Math.floor(Math.log10(unit))}`);
  const objective = new Float64Array(last + 1).fill(unit / objectiveScale, last);
  const entries = builder.list.toEntries();
  const conic = canonicalProblem({ kind: "conic", objective, blocks: builder.blocks, entries });
  return { problem: conic, objectiveScale };
}
