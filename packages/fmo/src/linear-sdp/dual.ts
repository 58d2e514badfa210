/*
 * The dual problem as a linear one (Ben-Tal, Kočvara, Nemirovski and Zowe, 1999). In yₗ = ωₗ uₗ:
 *
 *   maximise  2 Σ fₗᵀyₗ − Σ λⱼ hⱼ − Σ vᵢ (βᵢ⁺ − lower βᵢ⁻) − Σ qₑ
 *
 *   subject to  ⎡ (α + βᵢ⁺ − βᵢ⁻) I   ε(y) / √vᵢ ⎤
 *               ⎣ ε(y)ᵀ / √vᵢ         diag(ω)    ⎦ ⪰ 0,
 *
 * where ε(y) has a column for each load case and quadrature point. An element of fixed material
 * L Lᵀ has instead the row (qₑ, Lᵀε(y)), which bounds its energy. Each element has one block.
 *
 * Variables: y, load case by load case; the λⱼ; β⁺ and β⁻ of each block; the qₑ.
 */
import { defaultKernels } from "@loewner/linalg";
import type { ConicBlock } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";
import { hasWorstCase, type Model, objectiveOffset } from "../model.ts";
import { StrainOperator } from "../strain-operator.ts";
import type { Form } from "./form.ts";

export function dualForm(model: Model): Form {
  const { structure, size: s, blockOf, designed, shares, limits, active } = model;
  const n = structure.unknownCount;
  const firstLimit = 1 + n * active.length;
  const firstBound = firstLimit + limits.length;
  const signed = limits.length + 2 * designed.length;
  const objective = new Float64Array(firstLimit - 1 + signed + blockOf.length - designed.length);
  const operator = new StrainOperator(model);
  const entries = new EntryList();
  const blocks: ConicBlock[] = [];

  /** Puts α (for no load case) or ωₗ on the diagonal. */
  const addMultiplier = (block: number, row: number, l?: number) => {
    [model.objective, ...limits].forEach((measure, j) => {
      const value = l === undefined ? measure.volume : measure.compliances[l];
      if (value === 0) return;
      if (j === 0) entries.add(0, block, row, row, -value);
      else entries.add(firstLimit + j - 1, block, row, row, value);
    });
  };
  /** Adds `scale` times strain component a at point g under load l. */
  const addStrain = (e: number, l: number, g: number, a: number, scale: number, at: number[]) => {
    const first = structure.unknownStart[e];
    const count = structure.unknownStart[e + 1] - first;
    const b = operator.matrices[structure.strains.shapeOf[e]];
    for (let j = 0; j < count; j++) {
      const unknown = structure.unknowns[first + j];
      const value = scale * b[j + count * (g + operator.points(e) * a)];
      if (unknown >= 0 && value !== 0) entries.add(1 + l * n + unknown, e, at[0], at[1], value);
    }
  };
  const addDesigned = (e: number, i: number) => {
    objective[firstBound - 1 + 2 * i] = shares[i];
    objective[firstBound + 2 * i] = -model.lower * shares[i];
    for (let a = 0; a < s; a++) {
      addMultiplier(e, a);
      entries.add(firstBound + 2 * i, e, a, a, 1);
      entries.add(firstBound + 2 * i + 1, e, a, a, -1);
    }
    let column = s;
    for (let l = 0; l < active.length; l++) {
      for (let g = 0; g < operator.points(e); g++, column++) {
        addMultiplier(e, column, l);
        for (let a = 0; a < s; a++) addStrain(e, l, g, a, shares[i] ** -0.5, [a, column]);
      }
    }
    return column;
  };
  let nextEnergy = firstLimit + signed;
  const addFixed = (e: number, k: number) => {
    const root = model.fixedTensors.slice(k * s * s, (k + 1) * s * s);
    defaultKernels().cholesky(s, root, s);
    objective[nextEnergy - 1] = 1;
    entries.add(nextEnergy++, e, 0, 0, 1);
    let column = 1;
    for (let l = 0; l < active.length; l++) {
      for (let g = 0; g < operator.points(e); g++) {
        for (let c = 0; c < s; c++, column++) {
          addMultiplier(e, column, l);
          for (let a = c; a < s; a++) addStrain(e, l, g, a, root[a + c * s], [0, column]);
        }
      }
    }
    return column;
  };

  blockOf.forEach((i, e) => {
    blocks.push({ cone: "semidefinite", size: i < 0 ? addFixed(e, -1 - i) : addDesigned(e, i) });
  });
  active.forEach((index, l) => {
    objective.set(
      model.forces[index].map((force) => -2 * force),
      l * n,
    );
  });
  const scalars = blocks.length;
  for (let k = 0; k < signed; k++) entries.add(firstLimit + k, scalars, k, k, 1);
  limits.forEach((limit, j) => {
    if (limit.competes) entries.add(firstLimit + j, scalars, signed, signed, -1);
    else objective[firstLimit - 1 + j] = 1;
  });
  if (hasWorstCase(model)) entries.add(0, scalars, signed, signed, -1);
  blocks.push({ cone: "diagonal", size: signed + Number(hasWorstCase(model)) });
  return {
    objective,
    offset: -objectiveOffset(model),
    sign: -1,
    blocks,
    entries: entries.toEntries(),
    tensorEntry: ({ dual }, i, a, c, scale) =>
      dual[designed[i]][a + c * blocks[designed[i]].size] / (shares[i] * scale),
  };
}
