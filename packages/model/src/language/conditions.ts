import { InputError } from "@loewner/linalg/input";
import type { Graph } from "../graph/graph.ts";
import type { AlgebraicCone, AlgebraicMultipliers, AlgebraicRows } from "../problem/types.ts";
import { type Constraint, stateOf } from "./constraint.ts";
import { type Grid, isMirrored, matrixShape, nodesIn, SCALAR, vectorShape } from "./grid.ts";
import { multipliersOf, shaped, type Value } from "./solution.ts";
import { eachStored, nameIn, type Run } from "./variables.ts";

/** The constraints of a model, as rows and cones. */
export class Conditions {
  readonly cones: AlgebraicCone[] = [];
  readonly #runs: Run[] = [];
  readonly #nodes: number[] = [];
  readonly #lower: number[] = [];
  readonly #upper: number[] = [];

  add(graph: Graph, constraint: Constraint, label: string | undefined): void {
    const state = stateOf(constraint);
    if (state.owner) throw new InputError("this constraint is in a model already");
    const { condition } = state;
    const name = label ?? `constraint${this.#runs.length + this.cones.length}`;
    const nodes = nodesIn(graph, condition.body);
    state.owner = this;
    if (condition.cone) {
      const { cone, size, strict } = condition;
      state.place = this.cones.push({ cone, size, nodes, name, strict }) - 1;
      return;
    }
    const { body, lower, upper } = condition;
    // The two halves of a symmetric constraint would be the same rows twice.
    const symmetric = body.rank === 2 && [body, lower, upper].every(isMirrored);
    const shape =
      body.rank === 0 ? SCALAR : { rank: body.rank, rows: body.rows, columns: body.columns };
    const run = { name, first: this.#nodes.length, shape, symmetric };
    const entry = ({ entries }: Grid, k: number) => entries[entries.length === 1 ? 0 : k];
    eachStored(run, (k) => {
      this.#nodes.push(nodes[k]);
      this.#lower.push(entry(lower, k));
      this.#upper.push(entry(upper, k));
    });
    state.place = this.#runs.push(run) - 1;
  }

  rows(): AlgebraicRows {
    return {
      nodes: new Int32Array(this.#nodes),
      lower: new Float64Array(this.#lower),
      upper: new Float64Array(this.#upper),
      nameOf: (i) => nameIn(this.#runs, i),
    };
  }

  multiplier(constraint: Constraint, multipliers: AlgebraicMultipliers): Value {
    const { owner, place, condition } = stateOf(constraint);
    if (owner !== this) throw new InputError("this constraint is not in the model");
    if (!condition.cone) return multipliersOf(this.#runs[place], multipliers.constraints);
    const { cone, size, name } = this.cones[place];
    const values = multipliers.cones[place];
    if (values === undefined) throw new InputError(`"${name}" was added after this solve`);
    const shape = cone === "semidefinite" ? matrixShape(size, size) : vectorShape(size);
    return shaped(shape, (i, j) => values[i + j * size]);
  }
}
