/*
 * The problem in its tensors, with each compliance bounded by a variable cₗ through
 *
 *   ⎡ K(E)  fₗ ⎤
 *   ⎣ fₗᵀ   cₗ ⎦ ⪰ 0.
 *
 * Variables: the upper triangle of each tensor, column by column; the cₗ; t if there is a worst case.
 */
import { elementStiffness } from "@loewner/fem";
import type { ConicBlock } from "@loewner/problem";
import { EntryList, requireMemory } from "@loewner/problem/toolkit";
import { hasWorstCase, type Measure, type Model, objectiveOffset } from "../model.ts";
import type { Form } from "./form.ts";

export function primalForm(model: Model): Form {
  const { structure, size: s, designed, shares, limits, active } = model;
  const m = designed.length;
  const n = structure.unknownCount;
  const triangle = (s * (s + 1)) / 2;
  const tensorEntry = (i: number, a: number, c: number) => 1 + i * triangle + (c * (c + 1)) / 2 + a;
  const compliance = (l: number) => 1 + m * triangle + l;
  const worst = compliance(active.length);
  const objective = new Float64Array(hasWorstCase(model) ? worst : worst - 1);
  const entries = new EntryList();
  const scalars = m;
  const eachTerm = (measure: Measure, visit: (variable: number, value: number) => void) => {
    measure.compliances.forEach((a, l) => {
      if (a !== 0) visit(compliance(l), a);
    });
    for (let i = 0; i < m && measure.volume !== 0; i++) {
      for (let a = 0; a < s; a++) visit(tensorEntry(i, a, a), measure.volume * shares[i]);
    }
  };

  eachTerm(model.objective, (variable, value) => {
    objective[variable - 1] = value;
  });
  if (hasWorstCase(model)) objective[worst - 1] = 1;
  for (let i = 0; i < m; i++) {
    for (let c = 0; c < s; c++) {
      for (let a = 0; a <= c; a++) entries.add(tensorEntry(i, a, c), i, a, c, 1);
      entries.add(tensorEntry(i, c, c), scalars, 2 * i, 2 * i, -1);
      entries.add(tensorEntry(i, c, c), scalars, 2 * i + 1, 2 * i + 1, 1);
    }
    entries.add(0, scalars, 2 * i, 2 * i, -1);
    if (model.lower > 0) entries.add(0, scalars, 2 * i + 1, 2 * i + 1, model.lower);
  }
  limits.forEach((limit, j) => {
    const row = 2 * m + j;
    eachTerm(limit, (variable, value) => entries.add(variable, scalars, row, row, -value));
    if (limit.competes) entries.add(worst, scalars, row, row, 1);
    else entries.add(0, scalars, row, row, -1);
  });
  active.forEach((index, l) => {
    entries.add(compliance(l), scalars + 1 + l, n, n, 1);
    model.forces[index].forEach((force, k) => {
      if (force !== 0) entries.add(0, scalars + 1 + l, k, n, -force);
    });
  });
  eachStiffnessEntry(model, tensorEntry, (variable, row, column, value) => {
    for (let l = 0; l < active.length; l++)
      entries.add(variable, scalars + 1 + l, row, column, value);
  });

  const blocks: ConicBlock[] = [
    ...Array.from(designed, () => ({ cone: "semidefinite" as const, size: s })),
    { cone: "diagonal", size: 2 * m + limits.length },
    ...active.map(() => ({ cone: "semidefinite" as const, size: n + 1 })),
  ];
  return {
    objective,
    offset: objectiveOffset(model),
    sign: 1,
    blocks,
    entries: entries.toEntries(),
    tensorEntry: ({ x }, i, a, c) => x[tensorEntry(i, Math.min(a, c), Math.max(a, c)) - 1],
  };
}

/** Visits the upper triangle of the derivative of K by each variable, and of −K of fixed material. */
export function eachStiffnessEntry(
  model: Model,
  variableOf: (i: number, a: number, c: number) => number,
  visit: (variable: number, row: number, column: number, value: number) => void,
): void {
  const { structure, size: s, blockOf, fixedTensors, strainScale } = model;
  const { unknowns, unknownStart } = structure;
  const most = structure.mesh.dimension * Math.max(...structure.mesh.types.map((t) => t.nodeCount));
  const bytesOfElement = 12 * most * most * s * model.active.length;
  requireMemory(3 * bytesOfElement * blockOf.length, "the linear semidefinite program");
  const stiffness = elementStiffness(structure);
  const local = new Float64Array(most * most);
  const unit = new Float64Array(s * s);
  const emit = (e: number, variable: number, scale: number) => {
    const first = unknownStart[e];
    const n = unknownStart[e + 1] - first;
    for (let q = 0; q < n; q++) {
      for (let p = q; p < n; p++) {
        const row = Math.min(unknowns[first + p], unknowns[first + q]);
        const column = Math.max(unknowns[first + p], unknowns[first + q]);
        if (row >= 0 && local[p + q * n] !== 0)
          visit(variable, row, column, scale * local[p + q * n]);
      }
    }
  };
  blockOf.forEach((i, e) => {
    if (i < 0) {
      stiffness(e, fixedTensors, (-1 - i) * s * s, local);
      emit(e, 0, -strainScale);
      return;
    }
    for (let c = 0; c < s; c++) {
      for (let a = 0; a <= c; a++) {
        unit.fill(0);
        unit[a + c * s] = 1;
        unit[c + a * s] = 1;
        stiffness(e, unit, 0, local);
        emit(e, variableOf(i, a, c), strainScale);
      }
    }
  });
}
