import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { checkNumbers, checkSizedStructure } from "../check.ts";
import type { CatalogueProblem } from "./types.ts";

const KEYS = ["structure", "loadCases", "material", "masses", "sections", "groups", "subjectTo"];

export function checkCatalogue(problem: CatalogueProblem): void {
  rejectUnknownKeys(problem, KEYS, "key");
  checkSizedStructure(problem);
  const { structure, sections, subjectTo = {}, loadCases } = problem;
  const [type] = structure.mesh.types;
  if (type.dimension !== 1) throw new InputError(`sections need bars, not ${type.name} elements`);
  if (loadCases.length === 0) throw new InputError("loadCases must hold at least one load case");
  if (!(sections?.length > 0))
    throw new InputError("sections must list at least one cross-section");
  checkNumbers("sections", sections, sections.length, 0);
  if (sections.includes(0))
    throw new InputError(`sections[${sections.indexOf(0)}] is 0, but every bar must stay`);
  rejectUnknownKeys(subjectTo, ["stress", "displacement"], "limit");
  const limits = Object.entries(subjectTo).filter(([, limit]) => limit !== undefined);
  if (limits.length === 0) throw new InputError("subjectTo needs a stress or a displacement");
  for (const [name, limit] of limits) {
    if (Number.isFinite(limit) && limit > 0) continue;
    throw new InputError(`subjectTo.${name} must be a positive number, not ${limit}`);
  }
}

/** The variable of each bar: that of its group, or one of its own. */
export function variablesOf({ structure, groups = [] }: CatalogueProblem): Int32Array {
  const { elementCount } = structure.mesh;
  const variables = new Int32Array(elementCount).fill(-1);
  groups.forEach((bars, g) => {
    if (!(bars?.length > 0)) throw new InputError(`groups[${g}] must list at least one bar`);
    for (const bar of bars) {
      if (variables[bar] === undefined) {
        throw new InputError(
          `groups[${g}] names bar ${bar}, but the bars are numbered 0 to ${elementCount - 1}`,
        );
      }
      if (variables[bar] >= 0)
        throw new InputError(
          `bar ${bar} is in groups[${variables[bar]}] and again in groups[${g}]`,
        );
      variables[bar] = g;
    }
  });
  let count = groups.length;
  return variables.map((variable) => (variable < 0 ? count++ : variable));
}
