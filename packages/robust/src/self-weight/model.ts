/** A self-weight problem, checked, and its analysis at one design. */
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { SimpOptions } from "@loewner/topology";
import {
  Body,
  carriesOnlyItself,
  checkName,
  checkNumbers,
  complianceLimits,
  type Equilibrium,
  hasMass,
  type Load,
  prepareDomain,
  prepareLoads,
  type Response,
  type Responses,
  volumeLimit,
} from "@loewner/topology/simp-toolkit";
import type { SelfWeightProblem } from "./types.ts";
import { type Mutuals, mutualRows } from "./worst-case.ts";

/** One load case under the accelerations along the semi-axes; the fixed load, if any, comes last. */
export interface CaseAnalysis {
  readonly states: readonly Equilibrium[];
  readonly mutuals: Mutuals;
}

export class SelfWeightModel {
  readonly body: Body;
  /** The accelerations along the semi-axes that are not zero. */
  readonly axes: readonly (readonly number[])[];
  readonly loads: readonly Load[];
  readonly minimize: "worst-compliance" | "volume";
  readonly volumeLimit: number;
  readonly complianceLimits: readonly number[];
  readonly usesAllVolume: boolean;

  constructor(problem: SelfWeightProblem, options: SimpOptions) {
    const {
      acceleration,
      minimize = "worst-compliance",
      subjectTo = {},
      loadCases = [],
      ...rest
    } = problem;
    checkName('"minimize"', minimize, ["worst-compliance", "volume"]);
    rejectUnknownKeys(subjectTo, ["volume", "volumeFraction", "compliance"], "limit");
    for (const [l, given] of loadCases.entries())
      rejectUnknownKeys(given, ["force", "gravity"], `key of loadCases[${l}]`);
    const domain = prepareDomain({ ...rest, subjectTo, loadCases });
    checkNumbers("acceleration", acceleration, domain.structure.mesh.dimension, 0);
    const semiAxes = Array.from(acceleration);
    this.axes = semiAxes.flatMap((size, i) =>
      size > 0 ? [semiAxes.map((_, k) => (k === i ? size : 0))] : [],
    );
    this.loads = prepareLoads(domain, loadCases);
    if (this.axes.length > 0 && !hasMass(domain)) {
      throw new InputError(
        "the acceleration acts on nothing: the density is 0, and there are no masses",
      );
    }
    if (this.axes.length + this.loads.length === 0) {
      throw new InputError("the acceleration is zero, and there is no load case");
    }
    this.minimize = minimize;
    this.volumeLimit = volumeLimit(domain, subjectTo, minimize);
    this.complianceLimits = complianceLimits(subjectTo, Math.max(1, this.loads.length));
    if (minimize === "volume" && !this.complianceLimits.some(Number.isFinite)) {
      throw new InputError("the least volume needs subjectTo.compliance");
    }
    this.usesAllVolume = carriesOnlyItself(domain, this.loads, minimize);
    this.body = new Body(domain, options);
  }

  /** The body's present design, with one solve for each axis and each load case. */
  analyse(): CaseAnalysis[] {
    const { body, axes, loads } = this;
    const all = body.equilibria([...axes.map((gravity) => ({ gravity })), ...loads]);
    const states = all.slice(0, axes.length);
    const mutuals = mutualRows(body, states);
    if (loads.length === 0) return [{ states, mutuals }];
    return all.slice(axes.length).map((fixed) => ({
      states: [...states, fixed],
      mutuals: [...mutuals, ...mutualRows(body, [fixed], states)],
    }));
  }

  /** The objective and the limits, given the compliance of each load case. */
  responses(compliances: readonly Response[]): Responses {
    const volume = this.body.volume();
    const limits = [
      { response: volume, bound: this.volumeLimit, exact: this.usesAllVolume },
      ...compliances.map((response, l) => ({ response, bound: this.complianceLimits[l] })),
    ];
    return {
      objective: this.minimize === "volume" ? [volume] : compliances,
      limits: limits.filter(({ bound }) => bound < Infinity),
    };
  }
}
