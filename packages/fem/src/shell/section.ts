import { InputError } from "@loewner/linalg/input";
import type { Shell } from "./shell.ts";
import { SHELL_STRAINS as S } from "./strains.ts";

/** Reissner's factor on the transverse shear stiffness of a shell. */
export const SHEAR_CORRECTION = 5 / 6;

/**
 * Integrates the layers' tensors through the thickness, to the 8 × 8 `tensors` of a shell's analysis.
 * `inPlane` holds full 3 × 3 Mandel matrices and `shear` 2 × 2 ones, which are 2G I for an isotropic
 * material. Each holds one matrix for all, one for each layer, or the layers of element after element.
 */
export function sectionTensors(
  shell: Shell,
  inPlane: ArrayLike<number>,
  shear: ArrayLike<number>,
): Float64Array {
  const { layers, mesh } = shell;
  const inPlaneCount = matrixCount(shell, inPlane, 9, "in-plane");
  const shearCount = matrixCount(shell, shear, 4, "shear");
  const count = Math.max(inPlaneCount, shearCount) > layers.length ? mesh.elementCount : 1;
  const sections = new Float64Array(S * S * count);
  for (let e = 0, k = 0; e < count; e++) {
    let bottom = -shell.thickness / 2;
    for (const t of layers) {
      const z = bottom + t / 2;
      for (let m = 0; m < 9; m++) {
        const value = t * inPlane[9 * (k % inPlaneCount) + m];
        const at = S * (S * e + Math.floor(m / 3)) + (m % 3);
        sections[at] += value;
        sections[at + 3] += z * value;
        sections[at + 3 * S] += z * value;
        sections[at + 3 * S + 3] += (z * z + (t * t) / 12) * value;
      }
      for (let m = 0; m < 4; m++) {
        const at = S * (S * e + 6 + (m >> 1)) + 6 + (m & 1);
        sections[at] += SHEAR_CORRECTION * t * shear[4 * (k % shearCount) + m];
      }
      bottom += t;
      k++;
    }
  }
  return sections;
}

function matrixCount(
  { layers, mesh }: Shell,
  values: ArrayLike<number>,
  size: number,
  what: string,
) {
  const count = values.length / size;
  if ([1, layers.length, layers.length * mesh.elementCount].includes(count)) return count;
  throw new InputError(
    `the ${what} tensors need ${size} numbers, for all or for each of the ${layers.length} layers, or for each layer of the ${mesh.elementCount} elements; not ${values.length}`,
  );
}
