/*
 * The Newton step of the problem with stress limits. Each cell is eliminated with its multipliers,
 * and what is left has the pattern of the stiffness matrix, with two fields for each load case.
 */
import type { BlockScaling, Complementarity, PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import type { Kernels, LinearSolver } from "@loewner/linalg";
import { boundOffset, recoverBounds, resistanceOf } from "../elimination.ts";
import { limitGive, limitTarget, recoverLimits } from "../limits.ts";
import type { Stopwatch } from "../stopwatch.ts";
import { clear, dotAt } from "../strain-operator.ts";
import { Convexifier } from "./convexifier.ts";
import { ElementSystem } from "./element-system.ts";
import { SaddleMatrix } from "./saddle-matrix.ts";
import type { Residuals, StressState } from "./state.ts";

export class StressNewton {
  private readonly state: StressState;
  private readonly stopwatch: Stopwatch;
  private readonly convexifier: Convexifier;
  private readonly elements: ElementSystem;
  private readonly saddle: SaddleMatrix;
  /** T⁻ᵀ of each cell. */
  private readonly inverseRoots: Float64Array;
  private readonly solution: Float64Array;
  private readonly local: Float64Array;
  private readonly packed: Float64Array;
  private readonly other: Float64Array;
  private readonly third: Float64Array;

  constructor(state: StressState, solver: LinearSolver, kernels: Kernels, stopwatch: Stopwatch) {
    const { model, loads } = state.iterate;
    const count = model.limits.length + 1;
    this.state = state;
    this.stopwatch = stopwatch;
    this.convexifier = new Convexifier(state, kernels);
    this.elements = new ElementSystem(state, this.convexifier, kernels);
    this.saddle = new SaddleMatrix(model.structure, 2 * loads, count, solver, kernels);
    this.inverseRoots = new Float64Array(this.elements.roots.length);
    this.solution = new Float64Array(this.saddle.order + count);
    this.local = new Float64Array(this.elements.outer);
    this.packed = new Float64Array(state.gauge.packing.length);
    this.other = new Float64Array(state.gauge.packing.length);
    this.third = new Float64Array(state.gauge.packing.length);
  }

  /** Prepares what does not depend on the convexifier's strength. */
  update(scaling: BlockScaling): void {
    const { model, point } = this.state.iterate;
    const { packing } = this.state.gauge;
    const { orders, starts, entries } = model.layup;
    this.convexifier.update();
    const [g, omega, inverse] = [0, 1, 2].map(() => new Float64Array(orders[0] ** 2));
    const root = new Float64Array(packing.length ** 2);
    for (let cell = 0; cell < model.shares.length; cell++) {
      for (let b = 0; b < orders.length; b++) {
        const s = orders[b];
        scaling.factors(cell * orders.length + b, g, omega);
        // GᵀZ G is diagonal, so G⁻ᵀ is Z G with its columns scaled.
        for (let j = 0; j < s; j++) {
          for (let i = 0, z = cell * entries + starts[b]; i < s; i++, z += s) {
            inverse[i + j * s] = dotAt(s, point.matrixMultipliers, z, g, j * s);
          }
          const diagonal = dotAt(s, g, j * s, inverse, j * s);
          for (let i = 0; i < s; i++) inverse[i + j * s] /= diagonal;
        }
        for (let k = 0; k < s * s; k++) omega[k] = model.shares[cell] / omega[k];
        packing.congruence(b, inverse, omega, root);
      }
      this.inverseRoots.set(root, cell * root.length);
    }
  }

  /** The number of directions of negative curvature, which a minimum has none of; NaN on failure. */
  factor(scaling: BlockScaling, strength: number): number {
    this.convexifier.strength = strength;
    const { elements, saddle, stopwatch } = this;
    stopwatch.time("assembly", () => {
      saddle.clear();
      for (let e = 0; e < this.state.iterate.model.blockOf.length; e++) {
        elements.form(e, scaling);
        saddle.add(e, elements.matrix, elements.outer);
      }
      this.addBorder();
    });
    const inertia = stopwatch.time("factorisation", () => saddle.factor());
    if (!inertia) return Number.NaN;
    return Math.max(0, inertia.negative - saddle.order / 2 - (saddle.count - 1));
  }

  /** `penalty` is M. */
  solve(
    sides: Complementarity,
    residuals: Residuals,
    penalty: number,
    step: PrimalDualPoint,
  ): void {
    const { stopwatch, solution } = this;
    stopwatch.time("elements", () => {
      this.outerRightHandSide(sides, residuals, penalty);
      this.eliminate(sides, residuals);
    });
    stopwatch.time("solves", () => this.saddle.solve(solution));
    stopwatch.time("elements", () => {
      this.recoverOuter(sides, step);
      this.recoverInner(sides, step);
    });
  }

  private addBorder(): void {
    const { iterate, residuals, excessAt } = this.state;
    const { order, count, columns, corner } = this.saddle;
    const { model, loads, point } = iterate;
    model.limits.forEach((limit, j) => {
      for (let k = 0; k < order; k++) {
        const m = k >> 1;
        columns[j * order + k] += 2 * limit.compliances[m % loads] * residuals.equilibrium[m];
      }
      for (let k = j; k < count - 1; k++) corner[k + j * count] -= limitGive(iterate, j, k);
    });
    corner[count * count - 1] += point.multipliers[excessAt] / point.slacks[excessAt];
  }

  private outerRightHandSide({ scalars }: Complementarity, residuals: Residuals, penalty: number) {
    const { solution: y, convexifier, saddle } = this;
    const { iterate, excessAt, pressure } = this.state;
    const { loads, point } = iterate;
    const { adjoint, equilibrium, limits } = residuals;
    for (let k = 0; k < adjoint.length; k++) {
      y[2 * k] = -adjoint[k];
      y[2 * k + 1] = convexifier.weights[k % loads] * equilibrium[k] - adjoint[k];
    }
    limits.forEach((value, j) => {
      y[saddle.order + j] = limitTarget(iterate, scalars, j) - value;
    });
    y[y.length - 1] =
      pressure + point.multipliers[excessAt] - penalty + scalars[excessAt] / point.slacks[excessAt];
  }

  /** Writes each panel's right-hand side, and takes it into the outer one. */
  private eliminate({ matrices, scalars }: Complementarity, residuals: Residuals): void {
    const { state, local, packed, inverseRoots } = this;
    const { panels, roots } = this.elements;
    const { model, point } = state.iterate;
    const { layup, blockOf, shares, lower } = model;
    const { vectors: x, width, positive: d } = panels;
    const first = state.excessAt + 1;
    for (let e = 0, panel = 0, k = 0; e < blockOf.length; e++) {
      clear(local);
      for (let p = 0, cell = blockOf[e] * layup.plies.length; p < layup.plies.length; p++, cell++) {
        const at = panel * width;
        if (blockOf[e] < 0) x.fill(0, at, at + d + 1);
        else {
          state.gauge.packing.pack(matrices, cell * layup.entries, packed);
          for (let j = 0, column = cell * d * d; j < d; j++, column += d) {
            const residual = shares[cell] * dotAt(d, roots, column, residuals.cells, cell * d);
            x[at + j] = dotAt(d, inverseRoots, column, packed, 0) - residual;
          }
          const now = layup.trace(point.matrices, cell * layup.entries);
          x[at + d] = -boundOffset(point, scalars, cell, now, lower) / resistanceOf(point, cell);
        }
        for (let j = d + 1; j < width; j++, k++) {
          x[at + j] = -residuals.stresses[k] - scalars[first + k] / point.multipliers[first + k];
        }
        panels.forward(panel++, local);
      }
      this.saddle.scatter(e, local, this.solution);
    }
  }

  private recoverOuter({ scalars }: Complementarity, step: PrimalDualPoint): void {
    const { solution: y, convexifier, saddle } = this;
    const { iterate, excessAt: at } = this.state;
    const { slacks, multipliers } = iterate.point;
    for (let k = 0; k < step.free.length; k++) {
      step.free[k] = y[2 * k] + y[2 * k + 1];
      step.freeMultipliers[k] = -convexifier.weights[k % iterate.loads] * y[2 * k + 1];
    }
    recoverLimits(iterate, y.subarray(saddle.order), scalars, step);
    step.slacks[at] = y[y.length - 1];
    step.multipliers[at] = (scalars[at] - multipliers[at] * step.slacks[at]) / slacks[at];
  }

  private recoverInner(sides: Complementarity, step: PrimalDualPoint): void {
    const { state, local } = this;
    const { panels } = this.elements;
    const { model, point } = state.iterate;
    const plies = model.layup.plies.length;
    for (let e = 0, panel = 0, k = 0; e < model.blockOf.length; e++) {
      this.saddle.gather(e, this.solution, local);
      for (let p = 0; p < plies; p++, panel++) {
        panels.backward(panel, local);
        if (model.blockOf[e] >= 0)
          this.recoverCell(model.blockOf[e] * plies + p, panel, sides, step);
        for (let j = panels.positive + 1; j < panels.width; j++, k++) {
          const at = state.excessAt + 1 + k;
          const change = panels.vectors[panel * panels.width + j] / state.barrierWeights[k];
          step.multipliers[at] = change;
          step.slacks[at] = (sides.scalars[at] - point.slacks[at] * change) / point.multipliers[at];
        }
      }
    }
  }

  /** ΔE = T ξ, and v ΔZ = T⁻ᵀ (T⁻¹ R − ξ). */
  private recoverCell(cell: number, panel: number, sides: Complementarity, step: PrimalDualPoint) {
    const { packed: target, other: tensor, third: multiplier, inverseRoots } = this;
    const { panels, roots } = this.elements;
    const { model, point } = this.state.iterate;
    const { packing } = this.state.gauge;
    const { layup, shares, lower } = model;
    const d = packing.length;
    const at = cell * layup.entries;
    packing.pack(sides.matrices, at, target);
    clear(tensor);
    clear(multiplier);
    for (let j = 0, column = cell * d * d; j < d; j++, column += d) {
      const xi = panels.vectors[panel * panels.width + j];
      const zeta = (dotAt(d, inverseRoots, column, target, 0) - xi) / shares[cell];
      for (let i = 0; i < d; i++) {
        tensor[i] += xi * roots[column + i];
        multiplier[i] += zeta * inverseRoots[column + i];
      }
    }
    packing.unpack(tensor, 0, step.matrices, at);
    packing.unpack(multiplier, 0, step.matrixMultipliers, at);
    const now = layup.trace(point.matrices, at);
    const price = panels.vectors[panel * panels.width + d] / shares[cell];
    const offset = boundOffset(point, sides.scalars, cell, now, lower);
    const change = (price - offset) / resistanceOf(point, cell);
    recoverBounds(point, sides.scalars, cell, now, change, lower, step);
  }
}
