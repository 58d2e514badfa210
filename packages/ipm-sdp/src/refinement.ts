import { axpby, axpy, dot, norm } from "@loewner/linalg/vectors";
import { createField, type Field } from "./field.ts";
import type { Iterate } from "./iterate.ts";
import type { NewtonSystem } from "./schur-system.ts";
import { type Step, StepCopy } from "./step.ts";

const MOST_STEPS = 120;

/** Whether a step needed no refinement, was mended by it, or was not. */
export type Outcome = "exact" | "refined" | "rough" | "not-finite";

/**
 * Makes a step meet A*(Y + ΔY) = c more closely, by flexible conjugate gradients (Notay, 2000) on the
 * unassembled Schur matrix, with its factor as the preconditioner. Near a solution E amplifies
 * rounding, so that the image of a sum is not the sum of the images. Each image therefore goes into
 * ΔY as it was computed, and the last word goes to the residual of the step itself.
 */
export class Refinement {
  readonly #iterate: Iterate;
  readonly #system: NewtonSystem;
  readonly #step: Step;
  readonly #best: StepCopy;
  /** A p and E(A p), for the search direction p. */
  readonly #probe: Field;
  readonly #image: Field;
  readonly #vectors: Float64Array[];

  constructor(iterate: Iterate, system: NewtonSystem, step: Step, image: Field) {
    this.#iterate = iterate;
    this.#system = system;
    this.#step = step;
    this.#best = new StepCopy(step, iterate.wholes);
    this.#probe = createField(iterate.map);
    this.#image = image;
    this.#vectors = [0, 1, 2, 3].map(() => new Float64Array(system.order));
  }

  /** Refines until the residual is harmless, or `patience` steps have not halved it. */
  run(isHarmless: (residual: Float64Array) => boolean, patience: number): Outcome {
    const [r, z, p, w] = this.#vectors;
    let least = this.#residual(r);
    if (!Number.isFinite(least)) return "not-finite";
    if (isHarmless(r)) return "exact";
    let [atLeast, curvature, record, lastStep] = [true, 0, least, patience];
    for (let k = 0; k < lastStep; k++) {
      this.#system.solve(r, z);
      if (k === 0) p.set(z);
      else axpby(1, z, -dot(z, w) / curvature, p);
      this.#multiply(p, w);
      curvature = dot(p, w);
      // The first step is often the last, so it makes the residual least.
      const α = k === 0 ? dot(r, w) / dot(w, w) : dot(p, r) / curvature;
      axpy(-α, w, r);
      let reached = norm(r);
      if (!Number.isFinite(reached)) break;
      if (atLeast && reached >= least) {
        this.#best.save();
        atLeast = false;
      }
      this.#amend(α, p);
      if (isHarmless(r)) {
        reached = this.#residual(r);
        if (isHarmless(r)) return "refined";
      }
      if (atLeast || reached < least) [least, atLeast] = [reached, true];
      if (least < record / 2) [record, lastStep] = [least, Math.min(MOST_STEPS, k + 1 + patience)];
    }
    if (!atLeast) this.#best.restore();
    return "rough";
  }

  /** r ← the residual of the Schur system. Returns its norm. */
  #residual(r: Float64Array): number {
    const { map, dualResidual } = this.#iterate;
    const m = map.variables;
    map.adjoint(this.#step.dual.flat, r);
    axpy(1, dualResidual, r);
    for (let i = 0; i < map.blocks[0].size; i++) r[m + i] = -this.#step.slack.flat[i];
    return norm(r);
  }

  /** w ← the Schur matrix times p. */
  #multiply(p: Float64Array, w: Float64Array): void {
    const { map } = this.#iterate;
    map.apply(p, 0, this.#probe.flat);
    this.#iterate.apply(this.#probe, this.#image, false, false);
    this.#image.flat.set(p.subarray(map.variables));
    map.adjoint(this.#image.flat, w);
    w.set(this.#probe.blocks[0], map.variables);
  }

  #amend(α: number, p: Float64Array): void {
    const { x, slack, dual } = this.#step;
    axpy(α, p.subarray(0, x.length), x);
    axpy(α, this.#probe.flat, slack.flat);
    axpy(-α, this.#image.flat, dual.flat);
    for (const whole of this.#iterate.wholes) whole.amendStep(α);
  }
}
