import { selectNodes } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";
import { anglePicture } from "@loewner/report";
import { type SelfWeightProblem, type SelfWeightResult, selfWeightSteps } from "@loewner/robust";
import { bodyOf, loadCaseName } from "../body.ts";
import type { RouteSettings } from "../options.ts";
import type { Designer, Route } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { digits } from "../summary.ts";
import { OBJECTIVES } from "./keys.ts";
import { SIMP_KEYS, simpOptionsOf, simpProblemOf } from "./simp.ts";
import { simpViews } from "./simp-views.ts";

const ANGLES = Array.from({ length: 181 }, (_, k) => 2 * k);
const PLANES = [
  [0, 1],
  [1, 2],
  [2, 0],
];

function problemOf(file: DesignFile, settings: RouteSettings): SelfWeightProblem {
  const { loadCases, minimize, subjectTo = {}, ...domain } = simpProblemOf(file, settings);
  const weighted = loadCases.findIndex(({ weight = 1 }) => weight !== 1);
  if (weighted >= 0)
    throw new InputError(`loadCases[${weighted}].weight does not apply to worst-case self-weight`);
  if (loadCases.length > 1 && (minimize ?? "compliance") === "compliance") {
    throw new InputError(
      'with an acceleration and several load cases, minimize "worst-compliance" or "volume"',
    );
  }
  return {
    ...domain,
    acceleration: file.uncertainty?.acceleration ?? [],
    loadCases: loadCases.map(({ force, gravity }) => ({ force, gravity })),
    minimize: minimize === "volume" ? minimize : "worst-compliance",
    subjectTo,
  };
}

/** The compliance as the acceleration goes round its ellipse: in 3D, round each of three. */
function sweepPicture(
  file: DesignFile,
  { acceleration }: SelfWeightProblem,
  result: SelfWeightResult,
) {
  const planes = acceleration.length === 2 ? PLANES.slice(0, 1) : PLANES;
  const curves = result.compliances.flatMap((_, l) =>
    planes.map(([from, to]) => {
      const plane = `from ${"xyz"[from]} towards ${"xyz"[to]}`;
      const values = ANGLES.map((degrees) => {
        const angle = (degrees * Math.PI) / 180;
        const share = { [from]: Math.cos(angle), [to]: Math.sin(angle) };
        return result.complianceUnder(
          acceleration.map((size, i) => size * (share[i] ?? 0)),
          l,
        );
      });
      return {
        name:
          result.compliances.length > 1
            ? `${loadCaseName(file, l)}, ${plane}`
            : `compliance, ${plane}`,
        values,
      };
    }),
  );
  return anglePicture({
    title: "Compliance against the acceleration",
    label: "angle on the ellipse of accelerations, in degrees",
    angles: ANGLES,
    curves,
  });
}

function prepare(file: DesignFile, settings: RouteSettings): Designer<SelfWeightResult> {
  const problem = problemOf(file, settings);
  const { structure } = problem;
  const { draw, rows, ...views } = simpViews(problem);
  const { worstCase: formulation = "matrix-inequality" } = settings;
  const list = (values: readonly number[], count?: number) =>
    values.map((value) => digits(value, count)).join(", ");
  return {
    solver: { "matrix-inequality": "penalty-barrier", cholesky: "newton", axes: "mma" }[
      formulation
    ],
    structure,
    steps: (start) => selfWeightSteps(problem, { ...simpOptionsOf(settings, start), formulation }),
    pictures(result, options) {
      const body = bodyOf(file, structure.mesh);
      const force =
        result.accelerations[result.compliances.indexOf(Math.max(...result.compliances))];
      const arrows = (file.masses ?? []).map(({ where }) => ({
        nodes: selectNodes(structure.mesh, where),
        force,
        name: "a worst acceleration",
      }));
      const loaded = { ...body, loads: [...(body.loads ?? []), ...arrows] };
      return { ...draw(loaded, result, options), angles: sweepPicture(file, problem, result) };
    },
    rows: (result) => [
      ["worst acceleration", result.accelerations.map((each) => `(${list(each, 4)})`).join(", ")],
      ["principal compliances", list(result.principalCompliances)],
      ...rows(result),
    ],
    ...views,
  };
}

export const selfWeight: Route = {
  kind: "worst-case self-weight",
  matches: (file) => file.material.model === "simp" && file.uncertainty?.acceleration !== undefined,
  keys: [
    ...SIMP_KEYS,
    "uncertainty.acceleration",
    "subjectTo.volume",
    "subjectTo.volumeFraction",
    "subjectTo.compliance",
  ],
  objectives: OBJECTIVES,
  strategies: ["linearSolver", "worstCase"],
  prepare,
};
