/**
 * Mandel notation. A symmetric tensor is the vector (xx, yy, √2 xy) in 2D and
 * (xx, yy, zz, √2 yz, √2 xz, √2 xy) in 3D, so that inner products and eigenvalues carry over.
 */
import { InputError } from "@loewner/linalg/input";

// biome-ignore format: one row for each dimension
const PAIRS = [
  [[0, 0]],
  [[0, 0], [1, 1], [0, 1]],
  [[0, 0], [1, 1], [2, 2], [1, 2], [0, 2], [0, 1]],
];

/** The pair of axes behind each Mandel component. */
export const mandelPairs = (dimension: number): readonly (readonly number[])[] =>
  PAIRS[dimension - 1];

/** The elasticity tensor of an isotropic material: for a bar, in plane stress, or in 3D. */
export function isotropicTensor(dimension: number, young: number, poisson = 0): Float64Array {
  if (![1, 2, 3].includes(dimension)) {
    throw new InputError(`the dimension must be 1, 2 or 3, not ${dimension}`);
  }
  if (!(young > 0 && Number.isFinite(young))) {
    throw new InputError(`Young's modulus must be positive, not ${young}`);
  }
  if (!(poisson > -1 && (dimension === 3 ? poisson < 0.5 : poisson <= 0.5))) {
    throw new InputError(`Poisson's ratio must lie between -1 and 0.5, not ${poisson}`);
  }
  const s = mandelPairs(dimension).length;
  const twoMu = young / (1 + poisson);
  const lambda = (twoMu * poisson) / (1 - (dimension - 1) * poisson);
  const tensor = new Float64Array(s * s);
  for (let i = 0; i < s; i++) tensor[i * s + i] = twoMu;
  for (let i = 0; i < dimension; i++)
    for (let j = 0; j < dimension; j++) tensor[i * s + j] += lambda;
  return tensor;
}
