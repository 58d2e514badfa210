// A comparison with peers that spends no time on runs whose outcome cannot change its figures.
import type { Cut, Run } from "./results.ts";

/** Which solvers are peers. The first is the baseline, and runs to its end where it can. */
export interface Race {
  readonly peers: readonly string[];
  /** Our solver whose time is set against the best peer's. */
  readonly contender: string;
}

/** How long a run may take, and what it is recorded as if it takes longer. */
export interface Allowance {
  readonly seconds: number;
  readonly cut?: Cut;
}

/** With `--patience`, a peer gets at least this multiple of the contender's time. */
const OUTRUN = 3;

export const hasFinished = ({ verdict }: Run) => verdict !== "timeout" && verdict !== "stopped";

/** The quickest of the peers' runs that solved the file. */
export const winner = (row: readonly Run[], { peers }: Race): Run | undefined =>
  row
    .filter(({ solver, verdict }) => peers.includes(solver) && verdict === "solved")
    .sort((a, b) => a.seconds - b.seconds)[0];

/** The baseline, the other peers with the latest winner first, and then our other solvers. */
export function runningOrder(names: readonly string[], race: Race, favourite?: string): string[] {
  const [baseline, ...rivals] = race.peers;
  const likely = rivals.filter((name) => name === favourite);
  return [...new Set([baseline, ...likely, ...rivals, ...names])];
}

/** The contender's time on a file, which is infinite unless it solved it. */
export function timeToBeat(row: readonly Run[], { contender }: Race): number {
  const run = row.find(({ solver }) => solver === contender);
  return run?.verdict === "solved" ? run.seconds : Infinity;
}

/** What the runs so far on a file leave to the next solver. */
export function allowance(
  name: string,
  row: readonly Run[],
  race: Race,
  { timeLimit, patience = Infinity }: { timeLimit: number; patience?: number },
): Allowance {
  const limits: Allowance[] = [{ seconds: timeLimit }];
  if (race.peers.includes(name)) {
    limits.push({ seconds: Math.max(patience, OUTRUN * timeToBeat(row, race)), cut: "outrun" });
    const others = row.filter(({ solver }) => solver !== name);
    const best = winner(others, race);
    if (best && name !== race.peers[0]) limits.push({ seconds: best.seconds, cut: "beaten" });
  }
  return limits.reduce((least, limit) => (limit.seconds < least.seconds ? limit : least));
}

/**
 * The files from cheap to costly. The peers' allowances grow with the contender's time, and are
 * whole where it fell short.
 */
export function byCost(files: readonly string[], runs: readonly Run[], race: Race): string[] {
  const cost = (file: string): number => {
    const run = runs.find((each) => each.file === file && each.solver === race.contender);
    if (!run) return Number.MAX_VALUE;
    return run.verdict === "solved" ? run.seconds : OUTRUN * run.seconds;
  };
  return files.toSorted((a, b) => cost(a) - cost(b));
}
