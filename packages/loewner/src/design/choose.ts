/** Finds a file's route, and refuses whatever that route would ignore. */
import { InputError } from "@loewner/linalg/input";
import { DESIGN_CHOICES, type RouteSettings, type StrategyName } from "./options.ts";
import { robustDesigner } from "./robust/designer.ts";
import type { Designer } from "./route.ts";
import { ROUTES } from "./routes/index.ts";
import type { DesignFile } from "./schema/index.ts";
import { findFault } from "./validate.ts";

const COMMON_KEYS = ["material.model", "loads.where", "fixed.where"];

/** Each key that not every design takes: as routes list it, and as the file has it. */
function particularKeys(file: DesignFile): [key: string, place: string][] {
  const within = (part: string, object: object = {}, place = part) =>
    Object.entries(object)
      .filter(([, value]) => value !== undefined)
      .map(([key]): [string, string] => [`${part}.${key}`, `${place}.${key}`]);
  return [
    ...within("material", file.material),
    ...within("subjectTo", file.subjectTo),
    ...within("uncertainty", file.uncertainty),
    ...(file.loadCases ?? []).flatMap(({ loads }, l) =>
      loads.flatMap((load, k) => within("loads", load, `loadCases[${l}].loads[${k}]`)),
    ),
    ...(file.fixed ?? []).flatMap((region, k) => within("fixed", region, `fixed[${k}]`)),
    ...(file.fixed?.length ? [["fixed", "fixed"] as [string, string]] : []),
    ...(file.maximize ? [["maximize", "maximize"] as [string, string]] : []),
    ...(file.masses?.length ? [["masses", "masses"] as [string, string]] : []),
  ];
}

export function prepareDesign(file: DesignFile, settings: RouteSettings): Designer {
  const fault = findFault(file);
  if (fault) throw new InputError(fault.message);
  const route = ROUTES.find((each) => each.matches(file));
  if (!route) throw new InputError(`material.model "${file.material.model}" cannot be designed`);
  const refuse = (what: string) => new InputError(`${what} does not apply to ${route.kind}`);
  for (const [key, place] of particularKeys(file)) {
    if (!COMMON_KEYS.includes(key) && !route.keys.includes(key)) throw refuse(place);
  }
  if (file.minimize && file.maximize)
    throw new InputError('give "minimize" or "maximize", not both');
  if (file.minimize && !route.objectives.includes(file.minimize)) {
    throw refuse(`minimize "${file.minimize}"`);
  }
  for (const name of Object.keys(DESIGN_CHOICES) as StrategyName[]) {
    if (settings[name] !== undefined && !route.strategies.includes(name)) {
      throw refuse(`option "${name}"`);
    }
  }
  if (!file.uncertainty || !route.keys.includes("uncertainty.across")) {
    return route.prepare(file, settings);
  }
  // The limit on iterations holds for all rounds together.
  const nominal = route.prepare(file, { ...settings, maxIterations: undefined });
  if (!nominal.robust) throw refuse("uncertainty");
  return robustDesigner(file, settings, nominal, nominal.robust());
}
