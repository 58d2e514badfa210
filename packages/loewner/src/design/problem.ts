/** From a design file to the optimiser's problem. */
import {
  boxMesh,
  createStructure,
  hex8,
  isotropicTensor,
  loadVector,
  type Mesh,
  quad4,
  quad8,
  readMesh,
  selectElements,
  tet4,
  tri3,
  tri6,
} from "@loewner/fem";
import type { FixedMaterial, FreeMaterialProblem } from "@loewner/fmo";
import type { Source } from "@loewner/linalg/decode";
import { InputError, inPlace } from "@loewner/linalg/input";
import { readFile as readFromDisk } from "#read-file";
import type { DesignFile } from "./schema.ts";
import { findFault } from "./validate.ts";

export interface FileOptions {
  /** Gives the content of a mesh file. In Node, the default reads from the working directory. */
  readonly readFile?: (path: string) => Source;
}

const ELEMENTS = { quad4, quad8, tri3, tri6, hex8, tet4 };
const DEFAULT_POISSON = 0.3;

export function buildProblem(file: DesignFile, options: FileOptions): FreeMaterialProblem {
  const fault = findFault(file);
  if (fault) throw new InputError(fault.message);
  const { material, minimize, subjectTo } = file;
  const [lower, upper] = material.bounds;
  if (lower >= upper)
    throw new InputError(`material.bounds must run from low to high, not [${lower}, ${upper}]`);
  const mesh = inPlace("mesh", () => buildMesh(file.mesh, options));
  const structure = createStructure(mesh, file.supports);
  const loadCases = file.loadCases.map(({ loads, weight }, l) =>
    inPlace(`loadCases[${l}]`, () => {
      const force = loadVector(structure, loads);
      if (force.every((value) => value === 0)) throw new InputError("its loads add up to no force");
      return { force, weight };
    }),
  );
  return {
    structure,
    loadCases,
    bounds: material.bounds,
    minimize,
    subjectTo,
    fixed: fixedRegions(file, mesh),
  };
}

function buildMesh(mesh: DesignFile["mesh"], { readFile = readFromDisk }: FileOptions): Mesh {
  if ("box" in mesh) {
    return boxMesh(mesh.box, mesh.elements, {
      element: mesh.element && ELEMENTS[mesh.element],
      cutouts: mesh.cutouts,
    });
  }
  const read = (path: string) => {
    try {
      return readFile(path);
    } catch (error) {
      if (error instanceof InputError || !(error instanceof Error)) throw error;
      throw new InputError(`cannot read ${path}: ${error.message}`);
    }
  };
  const folder = mesh.file.replace(/[^/\\]*$/, "");
  const include = (path: string) => read(/^([/\\]|[a-z]:)/i.test(path) ? path : folder + path);
  return readMesh(read(mesh.file), { name: mesh.file, include });
}

/** Where regions overlap, the later one holds. */
function fixedRegions({ fixed = [], material }: DesignFile, mesh: Mesh): FixedMaterial[] {
  const owner = new Int32Array(mesh.elementCount);
  const regions = fixed.map((region, k) =>
    inPlace(`fixed[${k}]`, () => {
      const elements = selectElements(mesh, region.where);
      for (const e of elements) owner[e] = k;
      return { elements, tensor: fixedTensor(region, mesh.dimension, material.bounds[1]) };
    }),
  );
  return regions.map(({ elements, tensor }, k) => ({
    elements: elements.filter((e) => owner[e] === k),
    tensor,
  }));
}

function fixedTensor(
  region: NonNullable<DesignFile["fixed"]>[number],
  dimension: number,
  greatestTrace: number,
) {
  const { young, poisson, tensor } = region;
  const s = dimension === 2 ? 3 : 6;
  if (tensor) {
    if (young !== undefined || poisson !== undefined) {
      throw new InputError('give either "tensor", or "young" and "poisson"');
    }
    if (tensor.length === s && tensor.every((row) => row.length === s)) return tensor.flat();
    throw new InputError(`"tensor" needs ${s} rows of ${s} numbers on a ${dimension}D mesh`);
  }
  const unit = isotropicTensor(dimension, 1, poisson ?? DEFAULT_POISSON);
  const trace = unit.reduce((sum, value, k) => (k % (s + 1) === 0 ? sum + value : sum), 0);
  return unit.map((value) => value * (young ?? greatestTrace / trace));
}
