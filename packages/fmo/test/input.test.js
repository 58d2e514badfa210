import { isotropicTensor } from "@loewner/fem";
import { InputError } from "@loewner/linalg";
import { expect, it } from "vitest";
import { linearSdp, solveFreeMaterial } from "../src/index.ts";
import { cantilever, DOWN } from "./support.js";

const good = cantilever([2, 1], [2, 1], [DOWN]);
const { force } = good.loadCases[0];
const tensor = isotropicTensor(2, 1);

it.each([
  [{ minimise: "volume" }, /did you mean "minimize"/],
  [{ minimize: "complience" }, /did you mean "compliance"/],
  [{ structure: good.structure.mesh }, /createStructure/],
  [{ bounds: [1, 1] }, /lower < upper/],
  [{ bounds: [0, Infinity] }, /bounds\[1\] is Infinity/],
  [{ loadCases: [] }, /at least one load case/],
  [{ loadCases: [{ force: [1, 2] }] }, /loadCases\[0\].force needs 8 numbers, not 2/],
  [{ loadCases: [{ force: force.map(() => NaN) }] }, /force\[0\] is NaN/],
  [{ loadCases: [{ force: force.map(() => 0) }] }, /no load case has both/],
  [{ loadCases: [{ force: force.map(() => 1e200) }] }, /beyond the range/],
  [{ loadCases: [{ force, weight: -1 }] }, /weight must be zero or more/],
  [{ subjectTo: { volumFraction: 0.3 } }, /did you mean "volumeFraction"/],
  [{ subjectTo: { volumeFraction: 33 } }, /between 0 and 1/],
  [{ subjectTo: { volume: 1, volumeFraction: 0.3 } }, /not both/],
  [{ subjectTo: { volume: 1e-4 } }, /volume is 0.0001, but must be above the 0.0002/],
  [{ subjectTo: { compliance: [1, 2] } }, /2 limits for 1 load cases/],
  [{ subjectTo: { compliance: 0 } }, /compliance must be a positive number/],
  [{ minimize: "volume" }, /needs a limit on a compliance/],
  [{ fixed: [{ elements: [0], tensor }] }, /the lower bound and the fixed material/],
  [{ fixed: [{ elements: [0, 1], tensor }] }, /every element has fixed material/],
  [{ fixed: [{ elements: [2], tensor }] }, /fixed\[0\].elements\[0\] is 2/],
  [{ fixed: [{ elements: [0], tensor: tensor.map(() => 0) }] }, /not positive definite/],
  [{ fixed: [{ elements: [0], tensor: tensor.with(1, 0.1) }] }, /not symmetric/],
])("refuses a problem by its cause, case %#", (change, message) => {
  for (const use of [solveFreeMaterial, linearSdp]) {
    expect(() => use({ ...good, ...change })).toThrow(InputError);
    expect(() => use({ ...good, ...change })).toThrow(message);
  }
});

it.each([
  [{ tolerence: 1 }, /did you mean "tolerance"/],
  [{ formulation: "nestd" }, /did you mean "nested"/],
  [{ direction: "nt" }, /"direction" must be nt, hkm/],
  [{ linearSolver: "lu" }, /"linearSolver" must be one of/],
  [{ preconditioner: "ilu" }, /"preconditioner" must be one of/],
  [{ start: [1, 2] }, /a checkpoint, or a design/],
  [{ start: { tensors: [1] } }, /start.tensors needs 18 numbers/],
])("refuses the option %o", (options, message) => {
  expect(() => solveFreeMaterial(good, options)).toThrow(message);
});
