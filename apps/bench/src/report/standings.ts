// Our solvers against the best peer on each file. What a stopped peer might have done counts for it.
import { problemName } from "../problems.ts";
import { hasFinished, type Race, winner } from "../race.ts";
import type { Entrant, Results, Run } from "../results.ts";
import { allRows, completeRows, SUBSTANTIAL, shiftedGeometricMean } from "./statistics.ts";
import { type Cell, table } from "./tables.ts";

const FINE_ERROR = 1e-7;
const BEST_PEER = "best peer";

const isSolved = ({ verdict }: Run) => verdict === "solved";
const geometricMean = (values: number[]) => shiftedGeometricMean(values, 0);
const leastSeconds = ({ bound, seconds }: Run) => bound ?? seconds;
const quickest = (runs: Run[]): Run | undefined =>
  runs.sort((a, b) => leastSeconds(a) - leastSeconds(b))[0];
const runOf = (row: Run[], name: string) => row.find(({ solver }) => solver === name);
const hasAllPeers = (row: Run[], { peers }: Race) => peers.every((name) => runOf(row, name));

/** The peer's run to beat. One that was outrun counts as solving the file at its bound. */
function bestPeer(row: Run[], race: Race): Run | undefined {
  const best = winner(row, race);
  return quickest(row.filter((run) => run === best || run.cut === "outrun"));
}

/** Where no peer solves the file, the quickest that comes near. */
const nearestPeer = (row: Run[], race: Race): Run | undefined =>
  bestPeer(row, race) ??
  quickest(row.filter((run) => race.peers.includes(run.solver) && run.verdict === "inaccurate"));

interface Ratio {
  readonly file: string;
  readonly value: number;
  /** The peer was stopped, so that the true ratio is smaller, or there is none. */
  readonly isBound: boolean;
}

/** The geometric mean, with those of the upper bounds that raise it: the most that it can be. */
function cautiousMean(ratios: Ratio[]): number {
  const values = ratios.filter(({ isBound }) => !isBound).map(({ value }) => value);
  const bounds = ratios.filter(({ isBound }) => isBound).sort((a, b) => b.value - a.value);
  for (const { value } of bounds) if (!(value <= geometricMean(values))) values.push(value);
  return geometricMean(values);
}

/** A run that does less well than its rival counts as the time limit. */
function ratio(run: Run, rival: Run, timeLimit: number): Ratio {
  const keepsUp =
    isSolved(run) || run.cut !== undefined || (run.verdict === "inaccurate" && !isSolved(rival));
  return {
    file: problemName(run.file),
    value: (keepsUp ? leastSeconds(run) : timeLimit) / leastSeconds(rival),
    isBound: !hasFinished(rival),
  };
}

function standing(results: Results, race: Race, { name, timeLimit }: Entrant) {
  const entered = allRows(results).flatMap((row) => {
    const run = runOf(row, name);
    return run ? [{ row, run }] : [];
  });
  const contested = entered.filter(({ row }) => hasAllPeers(row, race));
  const against = (choose: (row: Run[], race: Race) => Run | undefined): Ratio[] =>
    contested.flatMap(({ row, run }) => {
      const rival = choose(row, race);
      return rival && leastSeconds(rival) >= SUBSTANTIAL ? [ratio(run, rival, timeLimit)] : [];
    });
  const baseline = (row: Run[]) => runOf(row, race.peers[0]);
  const isSubstantial = (run?: Run) => run !== undefined && leastSeconds(run) >= SUBSTANTIAL;
  const toBest = against(bestPeer).sort((a, b) => b.value - a.value);
  const runs = entered.map(({ run }) => run);
  const finished = runs.filter(hasFinished);
  const fine = finished.filter((run) => isSolved(run) && (run.error ?? 0) <= FINE_ERROR);
  return {
    name,
    run: runs.length,
    stopped: runs.filter(({ cut }) => cut).length,
    solved: runs.filter(isSolved).length,
    missed: entered
      .filter(({ row, run }) => bestPeer(row, race) && !isSolved(run) && !run.cut)
      .map(({ run }) => problemName(run.file)),
    wrong: runs.filter(({ verdict }) => verdict === "wrong").length,
    fineShare: fine.length / finished.length,
    files: toBest.length,
    bounds: toBest.filter(({ isBound }) => isBound).length,
    ratioToBest: cautiousMean(toBest),
    ratioToNearest: cautiousMean(against(nearestPeer)),
    ratioToBaseline: cautiousMean(
      against((row) => (isSubstantial(bestPeer(row, race)) ? baseline(row) : undefined)),
    ),
    ratioWhereBaselineIsSlow: cautiousMean(against(baseline)),
    slower: toBest.filter(({ value }) => value > 1),
    worst: toBest.at(0),
  };
}

/** The figures of the baseline and of our solvers. The other peers' runs are cut short. */
export const standings = (results: Results, race: Race) =>
  results.solvers.flatMap((entrant) =>
    race.peers.indexOf(entrant.name) > 0 ? [] : [standing(results, race, entrant)],
  );

export function standingsText(results: Results, race: Race): string {
  const all = standings(results, race);
  const [rows, [baseline]] = [allRows(results), race.peers];
  const row = (label: string, cell: (each: (typeof all)[0]) => Cell) => [label, ...all.map(cell)];
  const shown = ({ file, value, isBound }: Ratio) =>
    `${file} ${isBound ? "≤ " : ""}${value.toFixed(2)}`;
  const summary = table(
    [`${rows.length} files`, ...all.map(({ name }) => name)],
    [
      row("Run", ({ run }) => run),
      row("Stopped early by the bench", ({ stopped }) => stopped),
      row(`Solved to ${results.tolerance}`, ({ solved }) => solved),
      row("Not solved, though a peer solves them", ({ missed }) => missed.length),
      row("Wrong answers", ({ wrong }) => wrong),
      row(`Errors of ${FINE_ERROR}, % of files finished`, ({ fineShare }) => 100 * fineShare),
      row(`Files where the best peer needs ${SUBSTANTIAL} s or more`, ({ files }) => files),
      row("… of which its time is only bounded", ({ bounds }) => bounds),
      row("… time / best peer's, geometric mean", ({ ratioToBest }) => ratioToBest),
      row("… time / best peer's, worst file", ({ worst }) => worst && shown(worst)),
      row(`… time / ${baseline}'s, geometric mean`, ({ ratioToBaseline }) => ratioToBaseline),
      row("Time / best peer's, with files that peers only come near", (s) => s.ratioToNearest),
      row(
        `Time / ${baseline}'s, where that is ≥ ${SUBSTANTIAL} s`,
        (s) => s.ratioWhereBaselineIsSlow,
      ),
    ],
  );
  const ours = all.find(({ name }) => name === race.contender);
  const list = (items: string[] = []) => items.join(", ") || "none";
  const quick = rows.filter((runs) => {
    const [best, own] = [winner(runs, race), runOf(runs, race.contender)];
    return best && own && best.seconds < Math.min(SUBSTANTIAL, own.seconds);
  });
  const open = rows.filter((runs) => !hasAllPeers(runs, race)).map(([{ file }]) => file);
  return [
    summary,
    `Solved by a peer but not by ${race.contender}: ${list(ours?.missed)}.`,
    `A peer needs ${SUBSTANTIAL} s or more and is still faster: ${list(ours?.slower.map(shown))}. ` +
      `A peer is also faster on ${quick.length} files that take it less.`,
    ...(open.length > 0 ? [`Not yet run by every peer: ${list(open.map(problemName))}.`] : []),
  ].join("\n\n");
}

/**
 * For a profile of the files on which the best peer needs `least` seconds: with that peer in place
 * of those that were cut short, and only solutions timed.
 */
export function withBestPeer(results: Results, race: Race, least = 0): Results {
  const judged = (run: Run): Run => ({
    ...run,
    seconds: leastSeconds(run),
    verdict: isSolved(run) || run.cut === "outrun" ? "solved" : "failed",
  });
  const runs = completeRows(results).flatMap((row): Run[] => {
    const best = bestPeer(row, race);
    if ((best ? leastSeconds(best) : 0) < least) return [];
    const peer: Run = best ? judged(best) : { ...row[0], verdict: "failed" };
    return [...row.map(judged), { ...peer, solver: BEST_PEER }];
  });
  const solvers = results.solvers.filter(({ name }) => race.peers.indexOf(name) <= 0);
  return { ...results, runs, solvers: [...solvers, { ...solvers[0], name: BEST_PEER }] };
}
