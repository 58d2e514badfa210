import { copyFileSync, existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@loewner/linalg/input";
import { attempt } from "./attempt.ts";
import { problemFiles, problemName } from "./problems.ts";
import { type Allowance, allowance, byCost, type Race, runningOrder, winner } from "./race.ts";
import { progressLine } from "./report/tables.ts";
import {
  describeMachine,
  type Entrant,
  type Results,
  type Run,
  readResults,
  VERSION,
  writeJson,
} from "./results.ts";
import { isSelected, type Settings } from "./settings.ts";
import { chooseSolver } from "./solvers/choose.ts";

/** A comparison as a suite describes it. The flags of the bench override it. */
export interface Plan {
  /** Files, and folders to search. */
  readonly files: readonly string[];
  /** Each is `[NAME=]PROGRAM [FLAGS]`. The first is the baseline. */
  readonly solvers: readonly string[];
  /** Seconds; 60 by default. */
  readonly timeLimit?: number;
  /** Seconds, for solvers by name. */
  readonly timeLimits?: Readonly<Record<string, number>>;
  /** Leave out the files on which the baseline runs out of time. */
  readonly baselineFirst?: boolean;
  /** The largest DIMACS error that counts as solved; 1e-7 by default. */
  readonly tolerance?: number;
  /** The solver to set against the best peer on each file. Runs that cannot matter are cut short. */
  readonly contender?: string;
}

function selectFiles(plan: Plan, settings: Settings): string[] {
  const files = problemFiles(plan.files).filter((file) =>
    isSelected(settings, [problemName(file), file]),
  );
  if (files.length === 0) throw new InputError("no problem file is selected");
  return files;
}

function selectSolvers(plan: Plan, settings: Settings) {
  const own = settings.solvers.length > 0 ? settings.solvers : plan.solvers;
  const chosen = [...own, ...settings.also].map(chooseSolver);
  const names = chosen.map(({ name }) => name);
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (twice) throw new InputError(`two solvers are called "${twice}"; name them with NAME=`);
  const stranger = [...settings.timeLimits.keys(), ...settings.redo].find(
    (name) => !names.includes(name),
  );
  if (stranger)
    throw new InputError(`no solver is called "${stranger}"; there are ${names.join(", ")}`);
  return chosen.map(({ name, command, solver }) => {
    const timeLimit =
      settings.timeLimits.get(name) ??
      settings.timeLimit ??
      plan.timeLimits?.[name] ??
      plan.timeLimit ??
      60;
    const entrant: Entrant = { name, command, timeLimit };
    return { entrant, solver };
  });
}

function raceOf({ contender }: Plan, contestants: ReturnType<typeof selectSolvers>) {
  const peers = contestants.flatMap(({ entrant, solver }) =>
    solver.iterationLine ? [entrant.name] : [],
  );
  if (contender === undefined) return undefined;
  if (peers.length > 0 && contestants.some(({ entrant }) => entrant.name === contender)) {
    return { peers, contender };
  }
  throw new InputError(`this suite needs a peer, and a solver called "${contender}"`);
}

/** Whether an earlier run was stopped at a time that would no longer stop it. */
const wasCutTooSoon = ({ bound = Infinity }: Run, allowed: Allowance) => bound < allowed.seconds;

/** The earlier runs that would be repeated under the same conditions. */
function reusableRuns(earlier: Results, now: Results, isRedone: (run: Run) => boolean): Run[] {
  for (const key of ["machine", "threads", "tolerance"] as const) {
    if (earlier[key] === now[key]) continue;
    throw new InputError(`cannot resume: ${key} was ${earlier[key]}, and is now ${now[key]}`);
  }
  return earlier.runs.filter((run) => {
    const [was, is] = [earlier, now].map(({ solvers }) =>
      solvers.find(({ name }) => name === run.solver),
    );
    if (!was || !is || was.command !== is.command || isRedone(run)) return false;
    return run.verdict === "timeout" ? is.timeLimit <= was.timeLimit : run.seconds <= is.timeLimit;
  });
}

const runsOn = (file: string, { runs }: Results) => runs.filter((run) => run.file === file);

/** Makes sure of one solver's run on a file. There is none once the budget is spent. */
type Enter = (name: string, file: string, place: number) => Promise<Run | undefined>;

async function inTurn(files: readonly string[], results: Results, enter: Enter): Promise<void> {
  for (const [place, file] of files.entries()) {
    for (const [k, { name }] of results.solvers.entries()) {
      const run = await enter(name, file, place);
      if (k === 0 && results.baselineFirst && run?.verdict === "timeout") break;
    }
  }
}

/** The contender runs on all files first, since its times decide what the others' runs will cost. */
async function asRace(files: readonly string[], results: Results, race: Race, enter: Enter) {
  const bySize = files.toSorted((a, b) => statSync(a).size - statSync(b).size);
  for (const [place, file] of bySize.entries()) await enter(race.contender, file, place);
  const names = results.solvers.map(({ name }) => name);
  let favourite: string | undefined;
  for (const [place, file] of byCost(bySize, results.runs, race).entries()) {
    for (const name of runningOrder(names, race, favourite)) await enter(name, file, place);
    const best = winner(runsOn(file, results), race)?.solver;
    if (best !== race.peers[0]) favourite = best ?? favourite;
  }
}

/** Runs every solver on every file, side by side, and saves the results after each run. */
export async function compare(plan: Plan, settings: Settings): Promise<Results> {
  const files = selectFiles(plan, settings);
  const contestants = selectSolvers(plan, settings);
  const path = join(settings.out, "results.json");
  const results: Results = {
    version: VERSION,
    machine: describeMachine(),
    threads: settings.threads,
    tolerance: settings.tolerance ?? plan.tolerance ?? 1e-7,
    baselineFirst: settings.baselineFirst ?? plan.baselineFirst ?? false,
    race: raceOf(plan, contestants),
    solvers: contestants.map(({ entrant }) => entrant),
    runs: [],
  };
  if (existsSync(path)) {
    const isRedone = (run: Run) => settings.redo.includes(run.solver) && files.includes(run.file);
    if (settings.resume) results.runs.push(...reusableRuns(readResults(path), results, isRedone));
    copyFileSync(path, join(settings.out, "previous-results.json"));
  }
  const { race, runs } = results;
  const { patience, budget = Infinity } = settings;
  const deadline = performance.now() + 1000 * budget;
  const enter: Enter = async (name, file, place) => {
    const [{ entrant, solver }] = contestants.filter((each) => each.entrant.name === name);
    const allowed = race
      ? allowance(name, runsOn(file, results), race, { ...entrant, patience })
      : { seconds: entrant.timeLimit };
    const at = runs.findIndex((run) => run.file === file && run.solver === name);
    if (at >= 0 && !wasCutTooSoon(runs[at], allowed)) return runs[at];
    if (performance.now() > deadline) return undefined;
    const run = await attempt(file, solver, entrant, results, allowed);
    runs[at < 0 ? runs.length : at] = run;
    writeJson(path, results);
    console.error(`[${place + 1}/${files.length}] ${progressLine(run)}`);
    return run;
  };
  await (race ? asRace(files, results, race, enter) : inTurn(files, results, enter));
  writeJson(path, results);
  return results;
}
