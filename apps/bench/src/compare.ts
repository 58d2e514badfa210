import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@loewner/linalg/input";
import { attempt } from "./attempt.ts";
import { problemFiles, problemName } from "./problems.ts";
import { type Allowance, allowance, runningOrder, winner } from "./race.ts";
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

/** Seconds by which a timer may fire early. */
const TIMER_SLACK = 0.005;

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
const wasCutTooSoon = ({ cut, seconds }: Run, allowed: Allowance) =>
  cut !== undefined && cut !== "hopeless" && seconds + TIMER_SLACK < allowed.seconds;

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
    const ranOut = run.verdict === "timeout" || run.cut === "hopeless";
    return ranOut ? is.timeLimit <= was.timeLimit : run.seconds <= is.timeLimit;
  });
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
  const { race } = results;
  const names = results.solvers.map(({ name }) => name);
  let favourite: string | undefined;
  for (const [done, file] of files.entries()) {
    const row: Run[] = [];
    for (const name of race ? runningOrder(names, race, favourite) : names) {
      const { entrant, solver } = contestants[names.indexOf(name)];
      const allowed = race
        ? allowance(name, row, race, { ...entrant, patience: settings.patience })
        : { seconds: entrant.timeLimit };
      const at = results.runs.findIndex((run) => run.file === file && run.solver === name);
      let run = results.runs[at];
      if (!run || wasCutTooSoon(run, allowed)) {
        run = await attempt(file, solver, entrant, results, allowed);
        results.runs[at < 0 ? results.runs.length : at] = run;
        writeJson(path, results);
        console.error(`[${done + 1}/${files.length}] ${progressLine(run)}`);
      }
      row.push(run);
      if (name === names[0] && results.baselineFirst && run.verdict === "timeout") break;
    }
    const best = race && winner(row, race)?.solver;
    if (best !== race?.peers[0]) favourite = best ?? favourite;
  }
  writeJson(path, results);
  return results;
}
