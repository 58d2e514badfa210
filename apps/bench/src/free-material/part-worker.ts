// Designs one file in a process of its own, checks the result by a separate analysis, and prints JSON.
import { readFileSync } from "node:fs";
import { analyse, isShell, loadVector, type Structure, sectionTensors } from "@loewner/fem";
import { design, readDesign } from "loewner/design";

export interface PartMeasurement {
  readonly elements: number;
  readonly status: string;
  readonly iterations: number;
  readonly seconds: number;
  readonly megabytes: number;
  /** The separate analysis's compliance over the reported one, less 1. */
  readonly recheck: number;
  /** Of a laminate: each layer's share of the material. */
  readonly layerShares?: number[];
  /** Of a solid with a stress limit: the separate peak over the limit, and the compliance over that without it. */
  readonly peak?: number;
  readonly rise?: number;
}

/** The greatest root mean square of ‖E ε‖ over an element of a solid. */
function peakStress(structure: Structure, tensors: Float64Array, u: ArrayLike<number>): number {
  const { size: s, shapeOf, pointStart, weights, matrixStart, matrices } = structure.strains;
  const { unknowns, unknownStart, volumes } = structure;
  return volumes.reduce((peak, volume, e) => {
    const local = Array.from(unknowns.subarray(unknownStart[e], unknownStart[e + 1]), (k) =>
      k < 0 ? 0 : u[k],
    );
    const h = shapeOf[e];
    const integral = weights.subarray(pointStart[h], pointStart[h + 1]).reduce((sum, weight, g) => {
      const strain = Array.from({ length: s }, (_, i) =>
        local.reduce(
          (total, x, j) => total + x * matrices[matrixStart[h] + (g * s + i) * local.length + j],
          0,
        ),
      );
      const stress = strain.map((_, i) =>
        strain.reduce((total, x, j) => total + x * tensors[(e * s + j) * s + i], 0),
      );
      return sum + weight * Math.hypot(...stress) ** 2;
    }, 0);
    return Math.max(peak, Math.sqrt(integral / volume));
  }, 0);
}

/** The traces of each layer, of equal elements and layers, as shares of them all. */
function sharesOf(layers: number, tensors: Float64Array, shear: Float64Array): number[] {
  const sums = new Array<number>(layers).fill(0);
  for (let k = 0; k < shear.length / 4; k++) {
    sums[k % layers] +=
      tensors[9 * k] + tensors[9 * k + 4] + tensors[9 * k + 8] + shear[4 * k] + shear[4 * k + 3];
  }
  const total = sums.reduce((a, b) => a + b);
  return sums.map((sum) => sum / total);
}

const file = readDesign(readFileSync(process.argv[2]));
const result = design(file);
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
const {
  tensors = new Float64Array(),
  shearTensors = new Float64Array(),
  stressLimit,
  unlimited,
} = result;
const structure = result.structure as Structure;
const sections = isShell(structure) ? sectionTensors(structure, tensors, shearTensors) : tensors;
const force = loadVector(structure, file.loadCases?.[0].loads ?? []);
const { compliances, displacements } = analyse(structure, sections, [force]);
const measurement: PartMeasurement = {
  elements: result.elements,
  status: result.status,
  iterations: result.iterations,
  seconds: result.seconds,
  megabytes,
  recheck: compliances[0] / result.compliances[0] - 1,
  layerShares: isShell(structure)
    ? sharesOf(structure.layers.length, tensors, shearTensors)
    : undefined,
  peak: stressLimit && peakStress(structure, tensors, displacements[0]) / stressLimit,
  rise: unlimited && result.objective / unlimited.objective,
};
console.log(JSON.stringify(measurement));
