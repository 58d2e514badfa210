/** A finished design, judged with "@loewner/fem" alone. */
import {
  analyse,
  createStructure,
  elementCenters,
  elementMass,
  elementStrains,
  isotropicTensor,
  loadVector,
  pointMassVector,
  type Structure,
} from "@loewner/fem";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import type { DesignResult } from "loewner/design";

const DIRECTIONS = 20_000;
const LEAST_DENSITY = 1e-3;
/** Beyond this many unknowns a solid's factor takes longer than its design. */
const MOST_UNKNOWNS = 200_000;

const share = (value: number, of: number) => (value / of - 1).toExponential(1);

/** The nodal forces under a unit acceleration along each axis. */
function weights(structure: Structure, { file, amounts }: DesignResult): Float64Array[] {
  const { mesh, unknowns, unknownStart, unknownOf, unknownCount } = structure;
  const d = mesh.dimension;
  const forces = Array.from({ length: d }, () => new Float64Array(unknownCount));
  const masses = pointMassVector(structure, file.masses ?? []);
  unknownOf.forEach((unknown, k) => {
    if (unknown >= 0) forces[k % d][unknown] = masses[unknown];
  });
  const massOf = elementMass(structure);
  amounts.forEach((rho, e) => {
    const density = ((file.material.density ?? 1) * (rho - LEAST_DENSITY)) / (1 - LEAST_DENSITY);
    if (density === 0) return;
    const own = unknowns.subarray(unknownStart[e], unknownStart[e + 1]);
    massOf(e).forEach((mass, k) => {
      const i = k % own.length;
      if (own[i] >= 0) forces[i % d][own[i]] += density * mass;
    });
  });
  return forces;
}

/** Point k of an even spread over the unit circle or sphere. */
function direction(k: number, dimension: number): number[] {
  const z = dimension === 2 ? 0 : (2 * k + 1) / DIRECTIONS - 1;
  const angle = k * Math.PI * (3 - Math.sqrt(5));
  const r = Math.sqrt(1 - z * z);
  return [r * Math.cos(angle), r * Math.sin(angle), z].slice(0, dimension);
}

/** The separate solid pieces in the lower third of the body. */
function legs({ mesh }: Structure, densities: Float64Array): number {
  const heights = elementCenters(mesh).filter((_, k) => k % 3 === 2);
  const [top, least] = [maxAbs(heights) / 3, maxAbs(densities) / 2];
  const parent = new Map<number, number>();
  const rootOf = (node: number): number => {
    let root = node;
    while ((parent.get(root) ?? root) !== root) root = parent.get(root) as number;
    parent.set(node, root);
    return root;
  };
  densities.forEach((rho, e) => {
    if (rho < least || heights[e] > top) return;
    const [first, ...others] = mesh.nodes.subarray(mesh.nodeStart[e], mesh.nodeStart[e + 1]);
    for (const node of others) parent.set(rootOf(node), rootOf(first));
  });
  return new Set([...parent.keys()].map(rootOf)).size;
}

/** What a separate analysis finds, in words. Differences are relative to the result's own figure. */
export function recheck(result: DesignResult): string {
  const { file, amounts, objective } = result;
  const { young = 1, poisson = 0.3, density = 1, model } = file.material;
  if (result.structure.unknownCount > MOST_UNKNOWNS) return "";
  const structure = createStructure(result.structure.mesh, file.supports);
  const d = structure.mesh.dimension;
  const loads = (file.loadCases ?? []).map((each) => loadVector(structure, each.loads));
  if (model === "truss") {
    const [u] = analyse(
      structure,
      amounts.map((area) => young * area),
      loads,
    ).displacements;
    const stress = young * maxAbs(elementStrains(structure, u));
    const mass = density * dot(amounts, structure.volumes);
    return `mass ${mass.toFixed(2)}, stress ${stress.toFixed(3)}, displacement ${maxAbs(u).toFixed(4)}`;
  }
  const unit = isotropicTensor(d, young, poisson);
  const s = unit.length;
  const tensors = new Float64Array(s * amounts.length).map(
    (_, k) => unit[k % s] * amounts[Math.floor(k / s)] ** 3,
  );
  const semiAxes = file.uncertainty?.acceleration;
  if (!semiAxes) {
    return `compliance ${share(analyse(structure, tensors, loads).compliances[0], objective)}`;
  }
  const forces = weights(structure, result);
  const { displacements } = analyse(structure, tensors, forces);
  const H = forces.map((f) => displacements.map((u) => dot(f, u)));
  const sweep = Array.from({ length: DIRECTIONS }, (_, k) => {
    const a = direction(k, d).map((part, i) => part * semiAxes[i]);
    return H.reduce((sum, row, i) => sum + a[i] * row.reduce((t, h, j) => t + h * a[j], 0), 0);
  }).sort((a, b) => a - b);
  const range = `directions ${share(sweep[0], objective)} to ${share(sweep[DIRECTIONS - 1], objective)}`;
  return d === 2 ? range : `${range}, ${legs(structure, amounts)} legs`;
}
