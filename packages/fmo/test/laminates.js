import {
  analyse,
  createShell,
  isShell,
  loadVector,
  SHEAR_CORRECTION,
  sectionTensors,
  surfaceMesh,
} from "@loewner/fem";

export const CLAMPED = ["x", "y", "z", "rx", "ry", "rz"];

/** A surface clamped at x = 0, with one load in each load case. */
export function clamped(mesh, layers, loads, rest = {}) {
  const structure = createShell(mesh, [{ where: { x: 0 }, fix: CLAMPED }], layers);
  const loadCases = loads.map((load) => ({ force: loadVector(structure, [load]) }));
  return { structure, loadCases, bounds: [0, 1], subjectTo: { volumeFraction: 0.5 }, ...rest };
}

export const plate = (size, cells) => surfaceMesh({ shape: "plate", size }, cells);
export const cap = (cells) =>
  surfaceMesh({ shape: "spherical-cap", size: [1, 1], radius: 2 }, cells);

/** A strip 2 long, 1 wide and 0.1 thick, of four layers, under a unit end moment. */
export const bentStrip = (rest) =>
  clamped(
    plate([2, 1], [2, 1]),
    Array(4).fill(0.025),
    [{ where: { x: 2 }, moment: [0, 1, 0] }],
    rest,
  );

/** The compliance of that strip with moduli along it in its outer and inner layers: M² L / (E I). */
export const stripCompliance = (outer, inner) => 2 / (((7 * outer + inner) / 8) * (0.1 ** 3 / 12));

export function analysed({ structure, loadCases }, { tensors, shearTensors }) {
  const sections = isShell(structure) ? sectionTensors(structure, tensors, shearTensors) : tensors;
  return analyse(
    structure,
    sections,
    loadCases.map(({ force }) => force),
  );
}

const times = (matrices, k, v) =>
  v.map((_, i) =>
    v.reduce((sum, x, j) => sum + matrices[(k * v.length + j) * v.length + i] * x, 0),
  );
const squared = (v) => v.reduce((sum, x) => sum + x * x, 0);

/** The strains at an element's quadrature points, each with its share of the element. */
function pointStrains({ strains, unknowns, unknownStart, volumes }, u, e) {
  const { size, shapeOf, pointStart, weights, matrixStart, matrices } = strains;
  const local = Array.from(
    unknowns.subarray(unknownStart[e], unknownStart[e + 1]),
    (k) => u[k] ?? 0,
  );
  const h = shapeOf[e];
  return Array.from(weights.subarray(pointStart[h], pointStart[h + 1]), (weight, g) => ({
    share: weight / volumes[e],
    strain: Array.from({ length: size }, (_, i) =>
      local.reduce(
        (sum, x, j) => sum + x * matrices[matrixStart[h] + (g * size + i) * local.length + j],
        0,
      ),
    ),
  }));
}

/** The stress of each element and layer, from its definition and an analysis by the fem package. */
export function stressesOf(problem, design) {
  const { structure } = problem;
  const { layers = [0], thickness = 0 } = structure;
  const { displacements } = analysed(problem, design);
  const square = (k, strain, z) => {
    if (!isShell(structure)) return squared(times(design.tensors, k, strain));
    const inPlane = [0, 1, 2].map((i) => strain[i] + z * strain[3 + i]);
    const shear = strain.slice(6).map((x) => SHEAR_CORRECTION * x);
    return (
      squared(times(design.tensors, k, inPlane)) + squared(times(design.shearTensors, k, shear))
    );
  };
  return Array.from(structure.volumes).flatMap((_, e) => {
    const fields = displacements.map((u) => pointStrains(structure, u, e));
    let top = -thickness / 2;
    return layers.map((t, l) => {
      const faces = [top, top + t];
      top += t;
      const means = fields.flatMap((points) =>
        faces.map((z) =>
          points.reduce(
            (sum, { share, strain }) => sum + share * square(e * layers.length + l, strain, z),
            0,
          ),
        ),
      );
      return Math.sqrt(Math.max(...means));
    });
  });
}
