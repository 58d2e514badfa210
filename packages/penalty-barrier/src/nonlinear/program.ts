import { maxAbs } from "@loewner/linalg/vectors";
import { type Entries, survives } from "@loewner/newton/toolkit";
import type { NonlinearMultipliers, PreparedMap, PreparedProblem } from "@loewner/problem";
import { completeMultipliers } from "@loewner/problem/toolkit";
import type { BlockMap } from "@loewner/schur";
import type { Program } from "../program.ts";
import { linkJacobian, type Transfer } from "./jacobian.ts";
import { Layout, type Place, type Source, shrinking } from "./layout.ts";
import { Variables } from "./variables.ts";

/** A map with the arrays for its values and derivatives, and its Hessian in the method's terms. */
class Evaluator {
  readonly map: PreparedMap;
  readonly affine: boolean;
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly weights: Float64Array;
  readonly hessian: Entries;
  readonly #second: Float64Array;
  readonly #kept: Int32Array;
  readonly #factors: Float64Array;

  constructor(map: PreparedMap, { position, scale }: Variables) {
    const { row, column } = map.hessianPattern;
    const kept = row
      .map((_, k) => k)
      .filter((k) => position[row[k]] >= 0 && position[column[k]] >= 0);
    this.map = map;
    this.affine = map.linear.every(Boolean);
    this.values = new Float64Array(map.size);
    this.slopes = new Float64Array(map.jacobianPattern.row.length);
    this.weights = new Float64Array(map.size);
    this.hessian = {
      row: kept.map((k) => position[row[k]]),
      column: kept.map((k) => position[column[k]]),
      values: new Float64Array(kept.length),
    };
    this.#second = new Float64Array(row.length);
    this.#kept = kept;
    this.#factors = Float64Array.from(kept, (k) => scale[row[k]] * scale[column[k]]);
  }

  /** Fills `hessian` for the current `weights`. */
  curve(x: Float64Array): void {
    const { values } = this.hessian;
    this.map.hessian(x, this.weights, this.#second);
    for (let k = 0; k < values.length; k++)
      values[k] = this.#factors[k] * this.#second[this.#kept[k]];
  }
}

/** A nonlinear problem, scaled and laid out for the method. */
export class NonlinearProgram implements Program {
  readonly jacobian: BlockMap;
  readonly affine: boolean;
  readonly convex: boolean;
  readonly strictRows: Uint8Array;
  readonly strictBlocks: Uint8Array;
  readonly secondDerivatives: readonly Entries[];
  readonly variables: Variables;
  /** The method's objective is the caller's, negated for a maximum, times this. */
  readonly objectiveScale: number;
  readonly #problem: PreparedProblem;
  readonly #objective: Evaluator;
  readonly #parts: readonly (Source & { evaluator: Evaluator; transfer: Transfer })[];

  constructor(problem: PreparedProblem, start: Float64Array, barrier: boolean) {
    const variables = new Variables(problem, start);
    const layout = new Layout(problem, variables, start, barrier);
    const { jacobian, transfers } = linkJacobian(layout, variables);
    const objective = new Evaluator(problem.objective, variables);
    const evaluators = layout.sources.map(({ map }) => new Evaluator(map, variables));
    const all = [objective, ...evaluators];
    for (const { map, slopes } of all) map.jacobian(start, slopes);
    this.jacobian = jacobian;
    this.affine = evaluators.every(({ affine }) => affine);
    this.convex = problem.convex || (this.affine && objective.affine);
    this.strictRows = Uint8Array.from(layout.strictRows, Number);
    this.strictBlocks = Uint8Array.from(layout.strictBlocks, Number);
    this.secondDerivatives = all.filter(({ affine }) => !affine).map(({ hessian }) => hessian);
    this.variables = variables;
    const slopes = Float64Array.from(
      variables.free,
      (j) => objective.slopes[j] * variables.scale[j],
    );
    this.objectiveScale = shrinking(maxAbs(slopes));
    this.#problem = problem;
    this.#objective = objective;
    objective.weights[0] = problem.sign * this.objectiveScale;
    this.#parts = layout.sources.map((source, s) => {
      return { ...source, evaluator: evaluators[s], transfer: transfers[s] };
    });
    this.#transferSlopes();
  }

  evaluate(y: Float64Array, slack: Float64Array): number {
    const x = this.variables.expand(y);
    const objective = this.#objective;
    slack.fill(0);
    const defined = survives(() => {
      objective.map.values(x, objective.values);
      for (const { map, evaluator } of this.#parts) map.values(x, evaluator.values);
    });
    for (const { links, evaluator } of this.#parts) {
      for (const link of links) {
        const place = this.#flat(link);
        slack[place] += link.factor * (evaluator.values[link.index] - link.offset);
        if (link.row !== link.column) slack[this.#mirrored(link)] = slack[place];
      }
    }
    const finite = defined && Number.isFinite(maxAbs(slack));
    return finite ? objective.weights[0] * objective.values[0] : Number.NaN;
  }

  differentiate(y: Float64Array, gradient: Float64Array): boolean {
    const { free, scale } = this.variables;
    const x = this.variables.expand(y);
    const { map, slopes, weights } = this.#objective;
    const defined = survives(() => {
      map.jacobian(x, slopes);
      for (const { evaluator: e } of this.#parts) if (!e.affine) e.map.jacobian(x, e.slopes);
    });
    for (const [k, j] of free.entries()) gradient[k] = weights[0] * scale[j] * slopes[j];
    if (!this.affine) this.#transferSlopes();
    return defined;
  }

  curve(y: Float64Array, multipliers: Float64Array): boolean {
    const x = this.variables.expand(y);
    const defined = survives(() => {
      this.#objective.curve(x);
      for (const part of this.#parts) {
        if (!part.evaluator.affine) this.#weigh(part, multipliers).curve(x);
      }
    });
    return defined && this.secondDerivatives.every(({ values }) => values.every(Number.isFinite));
  }

  /** The caller's multipliers for the method's, at the point last differentiated. */
  exportMultipliers(flat: Float64Array): NonlinearMultipliers {
    const result = completeMultipliers(this.#problem);
    for (const { select, dualLinks } of this.#parts) {
      const own = select(result);
      for (const link of dualLinks()) {
        own[link.index] += (link.factor * flat[this.#flat(link)]) / this.objectiveScale;
      }
    }
    const { position, free } = this.variables;
    if (free.length === position.length) return result;
    // A fixed variable's multiplier is whatever makes the Lagrangian stationary in it.
    for (const evaluator of [this.#objective, ...this.#parts.map((p) => this.#weigh(p, flat))]) {
      const { row, column } = evaluator.map.jacobianPattern;
      evaluator.slopes.forEach((slope, e) => {
        if (position[column[e]] >= 0) return;
        result.bounds[column[e]] += (evaluator.weights[row[e]] * slope) / this.objectiveScale;
      });
    }
    return result;
  }

  /** The method's multipliers for the caller's. Those of inequalities may come out negative. */
  importMultipliers(given: NonlinearMultipliers, flat: Float64Array): void {
    const squares = new Float64Array(flat.length);
    flat.fill(0);
    for (const { select, dualLinks } of this.#parts) {
      const own = select(given);
      for (const link of dualLinks()) {
        flat[this.#flat(link)] += link.factor * own[link.index] * this.objectiveScale;
        squares[this.#flat(link)] += link.factor ** 2;
      }
    }
    for (let k = 0; k < flat.length; k++) flat[k] /= squares[k];
  }

  #flat({ block, row, column }: Place): number {
    const { cone, size } = this.jacobian.blocks[block];
    return this.jacobian.offsets[block] + row + (cone === "semidefinite" ? column * size : 0);
  }

  #mirrored({ block, row, column }: Place): number {
    return this.#flat({ block, row: column, column: row });
  }

  /** Sets a map's weights to those of its values in −⟨multipliers, S⟩. */
  #weigh({ links, evaluator }: Source & { evaluator: Evaluator }, multipliers: Float64Array) {
    evaluator.weights.fill(0);
    for (const link of links) {
      const copies = link.row === link.column ? 1 : 2;
      evaluator.weights[link.index] -= copies * link.factor * multipliers[this.#flat(link)];
    }
    return evaluator;
  }

  #transferSlopes(): void {
    const values = this.jacobian.problem.entries.value.fill(0);
    for (const { evaluator, transfer } of this.#parts) {
      const { from, to, factor } = transfer;
      for (let k = 0; k < from.length; k++) values[to[k]] += factor[k] * evaluator.slopes[from[k]];
    }
  }
}
