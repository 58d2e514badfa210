import { isotropicTensor, type Mesh, selectElements } from "@loewner/fem";
import type { FixedMaterial } from "@loewner/fmo";
import { InputError, inPlace } from "@loewner/linalg/input";
import { boundsOf, DEFAULT_POISSON } from "../problem.ts";
import type { DesignFile } from "../schema/index.ts";

type Region = NonNullable<DesignFile["fixed"]>[number];

export const fixedTensors = (file: DesignFile, mesh: Mesh): FixedMaterial[] =>
  fixedRegions(file, mesh, (region) => ({
    tensor: fixedTensor(region, mesh.dimension, boundsOf(file)[1]),
  }));

/** Where regions overlap, the later one holds. */
export function fixedRegions(
  file: DesignFile,
  mesh: Mesh,
  materialOf: (region: Region) => Omit<FixedMaterial, "elements">,
): FixedMaterial[] {
  const { fixed = [] } = file;
  const owner = new Int32Array(mesh.elementCount);
  const regions = fixed.map((region, k) =>
    inPlace(`fixed[${k}]`, () => {
      const elements = selectElements(mesh, region.where);
      for (const e of elements) owner[e] = k;
      return { elements, ...materialOf(region) };
    }),
  );
  return regions.map(({ elements, ...material }, k) => ({
    elements: elements.filter((e) => owner[e] === k),
    ...material,
  }));
}

function fixedTensor(region: Region, dimension: number, greatestTrace: number) {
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
