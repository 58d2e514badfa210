// Our solvers against the best peer on each file. What a stopped peer might have done counts for it.
import { problemName } from "../problems.ts";
import { hasFinished, type Race, winner } from "../race.ts";
import type { Results, Run } from "../results.ts";
import { completeRows, SUBSTANTIAL, shiftedGeometricMean } from "./statistics.ts";
import { type Cell, table } from "./tables.ts";

const FINE_ERROR = 1e-7;
const BEST_PEER = "best peer";

const isSolved = ({ verdict }: Run) => verdict === "solved";
const geometricMean = (values: number[]) => shiftedGeometricMean(values, 0);
const quickest = (runs: Run[]): Run | undefined => runs.sort((a, b) => a.seconds - b.seconds)[0];

/** The peer's run to beat. One that was outrun counts as having solved the file when it stopped. */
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

/** The geometric mean, with those of the upper bounds that raise it. */
function cautiousMean(ratios: Ratio[]): number {
  const values = ratios.filter(({ isBound }) => !isBound).map(({ value }) => value);
  const bounds = ratios.filter(({ isBound }) => isBound).sort((a, b) => b.value - a.value);
  for (const { value } of bounds) if (!(value <= geometricMean(values))) values.push(value);
  return geometricMean(values);
}

/** Solver k's time over the rival's. A run that does less well than the rival counts as the limit. */
function ratios(results: Results, k: number, pairs: [Run[], Run | undefined][]): Ratio[] {
  return pairs.flatMap(([row, rival]) => {
    if (!rival) return [];
    const run = row[k];
    const keepsUp = isSolved(run) || (run.verdict === "inaccurate" && !isSolved(rival));
    const seconds = keepsUp ? run.seconds : results.solvers[k].timeLimit;
    const isBound = !hasFinished(rival);
    return [{ file: problemName(run.file), value: seconds / rival.seconds, isBound }];
  });
}

function standing(results: Results, race: Race, k: number) {
  const rows = completeRows(results);
  const against = (choose: typeof bestPeer) =>
    rows
      .map((row): [Run[], Run | undefined] => [row, choose(row, race)])
      .filter(([, rival]) => rival && rival.seconds >= SUBSTANTIAL);
  const toBest = ratios(results, k, against(bestPeer));
  const baselines = against(bestPeer).map(([row]): [Run[], Run | undefined] => [
    row,
    row.find(({ solver, cut }) => solver === race.peers[0] && cut !== "hopeless"),
  ]);
  const finished = rows.map((row) => row[k]).filter(hasFinished);
  const fine = finished.filter((run) => isSolved(run) && (run.error ?? 0) <= FINE_ERROR);
  return {
    name: results.solvers[k].name,
    solved: finished.filter(isSolved).length,
    missed: rows
      .filter((row) => bestPeer(row, race) && !isSolved(row[k]))
      .map(([{ file }]) => problemName(file)),
    wrong: finished.filter(({ verdict }) => verdict === "wrong").length,
    fineShare: fine.length / finished.length,
    files: toBest.length,
    ratioToBest: cautiousMean(toBest),
    ratioToNearest: cautiousMean(ratios(results, k, against(nearestPeer))),
    ratioToBaseline: cautiousMean(ratios(results, k, baselines)),
    slower: toBest.filter(({ value }) => value > 1).sort((a, b) => b.value - a.value),
    worst: toBest.sort((a, b) => b.value - a.value).at(0),
  };
}

/** The figures of the baseline and of our solvers. The other peers' runs are cut short. */
export const standings = (results: Results, race: Race) =>
  results.solvers.flatMap(({ name }, k) =>
    race.peers.indexOf(name) > 0 ? [] : [standing(results, race, k)],
  );

export function standingsText(results: Results, race: Race): string {
  const all = standings(results, race);
  const row = (label: string, cell: (each: (typeof all)[0]) => Cell) => [label, ...all.map(cell)];
  const shown = ({ file, value }: Ratio) => `${file} ${value.toFixed(2)}`;
  const summary = table(
    [`${completeRows(results).length} files`, ...all.map(({ name }) => name)],
    [
      row(`Solved to ${results.tolerance}`, ({ solved }) => solved),
      row("Not solved, though a peer solves them", ({ missed }) => missed.length),
      row("Wrong answers", ({ wrong }) => wrong),
      row(`Errors of ${FINE_ERROR}, % of files finished`, ({ fineShare }) => 100 * fineShare),
      row(
        `Time / best peer's, where that is ≥ ${SUBSTANTIAL} s (${all[0].files} files)`,
        ({ ratioToBest }) => ratioToBest,
      ),
      row("… on the worst file", ({ worst }) => worst && shown(worst)),
      row("… with the files that peers only come near", ({ ratioToNearest }) => ratioToNearest),
      row(`Time / ${race.peers[0]}'s, on the same files`, ({ ratioToBaseline }) => ratioToBaseline),
    ],
  );
  const ours = all.find(({ name }) => name === race.contender);
  const list = (items: string[] = []) => items.join(", ") || "none";
  const quick = completeRows(results).filter((runs) => {
    const best = winner(runs, race);
    const own = runs.find(({ solver }) => solver === race.contender);
    return best && own && best.seconds < Math.min(SUBSTANTIAL, own.seconds);
  });
  return [
    summary,
    `Solved by a peer but not by ${race.contender}: ${list(ours?.missed)}.`,
    `A peer needs ${SUBSTANTIAL} s or more and is still faster: ${list(ours?.slower.map(shown))}. ` +
      `A peer is also faster on ${quick.length} files that take it less.`,
  ].join("\n\n");
}

/** The results with the best peer in place of those that were cut short, and only solutions timed. */
export function withBestPeer(results: Results, race: Race): Results {
  const runs = completeRows(results).flatMap((row): Run[] => {
    const best = bestPeer(row, race);
    const judged = (run: Run): Run => ({
      ...run,
      verdict: isSolved(run) || run.cut === "outrun" ? "solved" : "failed",
    });
    return [
      ...row.map(judged),
      { ...judged(best ?? row[0]), ...(!best && { verdict: "failed" }), solver: BEST_PEER },
    ];
  });
  const solvers = results.solvers.filter(({ name }) => race.peers.indexOf(name) <= 0);
  return { ...results, runs, solvers: [...solvers, { ...solvers[0], name: BEST_PEER }] };
}
