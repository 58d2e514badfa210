/** The analysis of a design on its full matrices. */
import { geometricStiffnessMatrix } from "@loewner/fem";
import { choleskySolver, type Kernels, type SparseMatrix } from "@loewner/linalg";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { dot, maxAbs } from "@loewner/linalg/vectors";
import { checkNumbers, checkSizedStructure } from "../check.ts";
import { Model } from "../model/model.ts";
import type { SizedStructure, TopologyAnalysis } from "../types.ts";
import { factorAbove, greatestModes, type Mode } from "./pencil.ts";
import { looseUnknowns, responder, withSprings } from "./statics.ts";

/** The options of `analyseTopology`. */
export interface TopologyAnalysisOptions {
  /** How many of the lowest modes of free vibration to find. Default 0. */
  readonly eigenvalues?: number;
  /** Whether to find the buckling factor. Default false. */
  readonly buckling?: boolean;
  /**
   * In the search for modes, elements below this share of the greatest size keep their stiffness
   * but have no mass and no stress, and so no modes of their own. Default 1e-6.
   */
  readonly voidShare?: number;
  readonly kernels?: Kernels;
}

/** The springs that hold a mechanism in the search for modes, as a share of the greatest stiffness. */
const SLACK = 1e-12;
/** An eigenvalue below this share of ‖Q‖ / ‖K‖ is rounding error. */
const NEGLIGIBLE = 1e-9;

/** The modes of Q v = ν K v with the greatest positive ν. */
function criticalModes(K: SparseMatrix, Q: SparseMatrix, count: number, kernels?: Kernels): Mode[] {
  const scale = maxAbs(Q.values) / maxAbs(K.values);
  if (scale === 0) return [];
  const system = choleskySolver({ kernels }).analyse(K);
  const sigma = factorAbove({ K, Q }, system, scale, NEGLIGIBLE * scale);
  if (sigma === 0) return [];
  if (sigma === Infinity) return [{ nu: Infinity, vector: new Float64Array(K.rows) }];
  const modes = greatestModes({ K, Q }, system, Math.min(count, K.rows), kernels);
  return modes.filter(({ nu }) => nu > NEGLIGIBLE * scale);
}

export function analyseSizes(
  model: Model,
  sizes: Float64Array,
  { eigenvalues = 0, buckling = false, voidShare = 1e-6, kernels }: TopologyAnalysisOptions,
): TopologyAnalysis {
  const { structure, assembler } = model;
  const K = model.stiffnesses.sum(sizes);
  const loose = looseUnknowns(model, sizes, kernels);
  const respond = responder(model, K, loose, kernels);
  const responses = model.loads.map((load) => respond(model.forceAt(load, sizes)));
  const least = voidShare * maxAbs(sizes);
  const solid = sizes.map((size) => (size >= least ? size : 0));
  const held = withSprings(K, loose, SLACK);

  function vibration() {
    const modes = criticalModes(held, model.massAt(solid), eigenvalues, kernels);
    const vibrationModes = modes.map(({ vector }) => vector);
    return { eigenvalues: modes.map(({ nu }) => 1 / nu), vibrationModes };
  }

  function stability() {
    const compressions = model.tensorsAt(solid.map((size) => -size));
    const modes = responses.flatMap(({ displacements, compliance }) => {
      if (compliance === Infinity) return { nu: Infinity, vector: displacements };
      const Q = geometricStiffnessMatrix(assembler, compressions, displacements);
      return criticalModes(held, Q, 1, kernels);
    });
    const [first] = modes.sort((a, b) => b.nu - a.nu || 0);
    return { bucklingFactor: first ? 1 / first.nu : Infinity, bucklingMode: first?.vector };
  }

  return {
    volume: dot(sizes, structure.volumes),
    compliances: responses.map(({ compliance }) => compliance),
    displacements: responses.map(({ displacements }) => displacements),
    ...(eigenvalues > 0 && vibration()),
    ...(buckling && stability()),
    respond(force) {
      checkNumbers("the force", force, structure.unknownCount);
      return respond(Float64Array.from(force));
    },
  };
}

/**
 * Analyses a design, given the size of each element or one for all. It may be a mechanism, and
 * sizes may be zero. A problem of `solveTopology` serves as the first argument.
 */
export function analyseTopology(
  sized: SizedStructure,
  sizes: number | ArrayLike<number>,
  options: TopologyAnalysisOptions = {},
): TopologyAnalysis {
  rejectUnknownKeys(options, ["eigenvalues", "buckling", "voidShare", "kernels"]);
  const { eigenvalues = 0, voidShare = 0 } = options;
  if (!(Number.isInteger(eigenvalues) && eigenvalues >= 0)) {
    throw new InputError(`option "eigenvalues" must be a whole number, not ${eigenvalues}`);
  }
  if (!(voidShare >= 0 && voidShare <= 1)) {
    throw new InputError(`option "voidShare" must lie between 0 and 1, not ${voidShare}`);
  }
  checkSizedStructure(sized);
  const { elementCount } = sized.structure.mesh;
  const each = typeof sizes === "number" ? new Float64Array(elementCount).fill(sizes) : sizes;
  checkNumbers("sizes", each, elementCount, 0);
  return analyseSizes(new Model(sized), Float64Array.from(each), options);
}
