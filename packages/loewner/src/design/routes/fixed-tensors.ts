import { isotropicTensor, type Mesh, selectElements } from "@loewner/fem";
import type { FixedMaterial } from "@loewner/fmo";
import { InputError, inPlace } from "@loewner/linalg/input";
import { boundsOf, DEFAULT_POISSON } from "../problem.ts";
import type { DesignFile } from "../schema/index.ts";

/** Where regions overlap, the later one holds. */
export function fixedTensors(file: DesignFile, mesh: Mesh): FixedMaterial[] {
  const { fixed = [] } = file;
  const owner = new Int32Array(mesh.elementCount);
  const regions = fixed.map((region, k) =>
    inPlace(`fixed[${k}]`, () => {
      const elements = selectElements(mesh, region.where);
      for (const e of elements) owner[e] = k;
      return { elements, tensor: fixedTensor(region, mesh.dimension, boundsOf(file)[1]) };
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
