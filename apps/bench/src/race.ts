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

/** Where the baseline does not finish, our other solvers run only if the contender was this quick. */
const QUICK_SECONDS = 10;

export const hasFinished = ({ verdict }: Run) => verdict !== "timeout" && verdict !== "stopped";

/** The quickest of the peers' runs that solved the file. */
export const winner = (row: readonly Run[], { peers }: Race): Run | undefined =>
  row
    .filter(({ solver, verdict }) => peers.includes(solver) && verdict === "solved")
    .sort((a, b) => a.seconds - b.seconds)[0];

/** The contender, the baseline, the other peers with the latest winner first, and then the rest. */
export function runningOrder(names: readonly string[], race: Race, favourite?: string): string[] {
  const [baseline, ...rivals] = race.peers;
  const likely = rivals.filter((name) => name === favourite);
  return [...new Set([race.contender, baseline, ...likely, ...rivals, ...names])];
}

/** What the runs so far on a file leave to the next solver. */
export function allowance(
  name: string,
  row: readonly Run[],
  race: Race,
  { timeLimit, patience = Infinity }: { timeLimit: number; patience?: number },
): Allowance {
  const of = (solver: string) => row.find((run) => run.solver === solver);
  const [contender, baseline] = [of(race.contender), of(race.peers[0])];
  const ourTime = contender?.verdict === "solved" ? contender.seconds : Infinity;
  const limits: Allowance[] = [{ seconds: timeLimit }];
  if (race.peers.includes(name)) {
    limits.push({ seconds: Math.max(patience, OUTRUN * ourTime), cut: "outrun" });
    const best = winner(row, race);
    if (best && name !== race.peers[0]) limits.push({ seconds: best.seconds, cut: "beaten" });
  } else if (baseline && !hasFinished(baseline) && ourTime > QUICK_SECONDS) {
    limits.push({ seconds: 0, cut: "skipped" });
  }
  return limits.reduce((least, limit) => (limit.seconds < least.seconds ? limit : least));
}
