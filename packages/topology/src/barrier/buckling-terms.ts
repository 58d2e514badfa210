/**
 * Q = −limit · Σ tₑ Gₑ(u) depends on the sizes t also through u, with du = −K⁻¹ B dt. Each
 * derivative takes one more solve with K (Kočvara, 2002, in adjoint form).
 */
import { axpy } from "@loewner/linalg/vectors";
import {
  addCombination,
  addProjections,
  type Columns,
  combination,
  gather,
  scaledColumns,
} from "../model/columns.ts";
import type { Program } from "../program.ts";
import type { PencilTerms } from "./modes-part.ts";
import { type Point, solveEach } from "./point.ts";
import { loadDerivatives } from "./statics-part.ts";

export function bucklingTerms(
  program: Program,
  point: Point,
  load: number,
  limit: number,
): PencilTerms {
  const { structure, stiffnesses, geometric } = program.model;
  const { sizes, system } = point;
  const B = loadDerivatives(program, point, load, point.displacements[load]).columns;
  const u = gather(
    structure,
    point.displacements[load].map((entry) => -limit * entry),
  );
  const stresses = geometric.stresses(u);
  const ones = sizes.map(() => 1);

  /** K⁻¹ Σ tₑ qₑ. */
  function adjoint(q: Columns): Float64Array {
    const p = combination(structure, q, sizes);
    system.solve(p);
    return p;
  }

  return {
    times: (v) => geometric.times(stresses, geometric.across(v)),

    addAdjoint(v, w, out) {
      const pairs = geometric.zeroPairs();
      geometric.addPairs(-limit, geometric.across(v), geometric.across(w), pairs);
      addProjections(structure, 1, B, adjoint(geometric.forces(pairs)), out);
    },

    /** Each vector is a mode times √(2y). Σ y vᵀQv has the second derivative 2 (C dt) · du. */
    product(fields, vectors) {
      const modes = vectors.map((v) => geometric.across(v));
      const weighted = geometric.zeroPairs();
      for (const v of modes) geometric.addPairs(-limit / 2, v, v, weighted);
      const C = geometric.forces(weighted);
      axpy(-1, stiffnesses.times(adjoint(C)), C);
      return (x, out) => {
        if (modes.length === 0) return;
        const du = new Float64Array(structure.unknownCount);
        addCombination(structure, -1, B, x, du);
        system.solve(du);
        const change = geometric.stresses(scaledColumns(structure, gather(structure, du), sizes));
        const pushes = modes.map((v, i) => {
          const push = combination(structure, fields[i].columns, x);
          addCombination(structure, limit, geometric.times(change, v), ones, push);
          return push;
        });
        const pairs = geometric.zeroPairs();
        solveEach(fields[0].system, pushes).forEach((turn, i) => {
          addProjections(structure, 1, fields[i].columns, turn, out);
          geometric.addPairs(limit, modes[i], gather(structure, turn), pairs);
        });
        const p = combination(structure, geometric.forces(pairs), sizes);
        addCombination(structure, 1, C, x, p);
        system.solve(p);
        addProjections(structure, -1, B, p, out);
        addProjections(structure, 1, C, du, out);
      };
    },
  };
}
