/** A design under uncertain loads, over whichever route designs it for certain ones. */
import { InputError } from "@loewner/linalg/input";
import { mapProgress } from "@loewner/problem";
import { type RobustResult, robustSteps } from "@loewner/robust";
import type { RouteSettings } from "../options.ts";
import type { Designer, RobustParts, RouteResult } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { digits } from "../summary.ts";
import { packLoads, unpackLoads } from "./checkpoint.ts";
import { robustPictures } from "./pictures.ts";
import { roundRecords } from "./rounds.ts";

type Robust = RobustResult<RouteResult> & RouteResult;

function checkWeights({ loadCases = [], minimize = "compliance", uncertainty }: DesignFile): void {
  const weights = new Set(loadCases.map(({ weight = 1 }) => weight));
  const varies = uncertainty?.along || uncertainty?.across;
  if (!varies || minimize !== "compliance" || weights.size === 1) return;
  throw new InputError(
    "uncertainty minimises the largest compliance, so the load cases cannot have different weights; scale their forces instead",
  );
}

export function robustDesigner(
  file: DesignFile,
  { maxIterations, kernels }: RouteSettings,
  nominal: Designer,
  parts: RobustParts,
): Designer<Robust> {
  checkWeights(file);
  const { along, across, vulnerability, rounds: maxRounds } = file.uncertainty ?? {};
  const uncertainty = { along, across };
  const { solver } = parts;
  const given = solver.loadCases.length;
  return {
    solver: nominal.solver,
    structure: nominal.structure,
    steps(saved) {
      if (saved && !(saved instanceof Uint8Array)) {
        throw new InputError("the start of a robust design must be its checkpoint");
      }
      const start = saved && unpackLoads(file, saved, solver.structure.unknownCount);
      const options = { vulnerability, maxRounds, maxIterations, kernels, start };
      const steps = mapProgress(robustSteps(solver, uncertainty, options), (now) => ({
        ...now,
        amounts: () => parts.amounts(now),
        checkpoint: () => packLoads(file, now.round > 0 ? now.loads.slice(given) : (start ?? [])),
      }));
      return (function* () {
        const found = yield* steps;
        const added = found.rounds[found.rounds.length - 1].loads.slice(given);
        return {
          ...found.design,
          ...found,
          displacements: found.design.displacements?.slice(0, given),
          checkpoint: () => packLoads(file, added.length > 0 ? added : (start ?? [])),
        };
      })();
    },
    amounts: ({ design }) => nominal.amounts(design),
    stored: ({ design }) => nominal.stored(design),
    figures: (result) => ({ rounds: roundRecords(solver.structure, result.rounds) }),
    rows: ({ design, rounds }) => [
      ["by round", rounds.map((round) => digits(round.vulnerability, 4)).join(", ")],
      ...(nominal.rows?.(design) ?? []),
    ],
    pictures: (result, options) => ({
      ...nominal.pictures(result.design, options),
      ...robustPictures(file, nominal, parts, result, options),
    }),
    *files(result) {
      const rounds = roundRecords(solver.structure, result.rounds, nominal.structure.mesh);
      yield ["rounds.json", `${JSON.stringify({ version: 1, rounds })}\n`];
      yield* nominal.files(result.design);
    },
  };
}
