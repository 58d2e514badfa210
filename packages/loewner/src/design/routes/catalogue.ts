import { InputError } from "@loewner/linalg/input";
import { mapProgress } from "@loewner/problem";
import { type CatalogueResult, catalogueSteps } from "@loewner/topology";
import { bodyOf } from "../body.ts";
import type { RouteSettings } from "../options.ts";
import type { Designer, Route } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { digits } from "../summary.ts";
import { SIZED_KEYS, sizedStructureOf } from "./sized-structure.ts";
import { trussStructureOf } from "./truss-structure.ts";
import { trussViews } from "./truss-views.ts";

function prepare(file: DesignFile, settings: RouteSettings): Designer<CatalogueResult> {
  if (!file.minimize) throw new InputError('material.sections needs "minimize": "volume"');
  const structure = trussStructureOf(file, settings);
  const { sections = [], groups } = file.material;
  const { subjectTo = {} } = file;
  const problem = { ...sizedStructureOf(file, structure), sections, groups, subjectTo };
  const { tolerance, maxIterations } = settings;
  const { draw, ...views } = trussViews(problem);
  return {
    ...views,
    solver: "misqp",
    structure,
    steps(start) {
      if (start instanceof Uint8Array) throw new InputError("the checkpoint is of another problem");
      const options = { tolerance, maxIterations, start: start && { sizes: start.x } };
      return mapProgress(catalogueSteps(problem, options), (now) => ({
        ...now,
        amounts: now.sizes,
      }));
    },
    pictures: (result, options) => draw(bodyOf(file, structure.mesh), result, options),
    rows: ({ displacement, mass, sizes, evaluations }) => [
      ["peak displacement", digits(displacement)],
      ["mass", digits(mass)],
      ["sections in use", [...new Set(sizes.slice().sort())].join(", ")],
      ["analyses", String(evaluations)],
    ],
    figures: ({ displacement, mass, evaluations }) => ({ displacement, mass, evaluations }),
  };
}

export const catalogue: Route = {
  kind: "a truss of listed sections",
  matches: ({ material }) => material.model === "truss" && material.sections !== undefined,
  keys: [
    ...SIZED_KEYS.filter((key) => key !== "loads.traction" && key !== "loads.pressure"),
    "material.sections",
    "material.groups",
    "subjectTo.stress",
    "subjectTo.displacement",
  ],
  objectives: ["volume"],
  strategies: [],
  prepare,
};
