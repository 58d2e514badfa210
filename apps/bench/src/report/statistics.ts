import type { Entrant, Results, Run } from "../results.ts";

/** Seconds added to each time before the geometric mean, so that tiny ones do not decide it. */
export const SHIFT = 1;
/** Ratios of times are taken over the files on which the baseline needs this many seconds. */
export const SUBSTANTIAL = 1;

export function shiftedGeometricMean(values: readonly number[], shift: number): number {
  return (
    Math.exp(values.reduce((sum, value) => sum + Math.log(value + shift), 0) / values.length) -
    shift
  );
}

/** The upper one of the two middle values, where their number is even. */
export const median = (values: readonly number[]) =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** One row for each file, with its runs in the solvers' order. */
export function allRows({ runs, solvers }: Results): Run[][] {
  const files = [...new Set(runs.map(({ file }) => file))];
  return files.map((file) =>
    solvers.flatMap(({ name }) => runs.filter((run) => run.file === file && run.solver === name)),
  );
}

/** The rows of the files that every solver has run. */
export const completeRows = (results: Results): Run[][] =>
  allRows(results).filter(
    (row) =>
      row.length === results.solvers.length &&
      !(results.baselineFirst && row[0].verdict === "timeout"),
  );

const isFailure = ({ verdict }: Run) =>
  verdict === "failed" || verdict === "wrong" || verdict === "timeout" || verdict === "stopped";

/** A failure counts as the time limit. */
const chargedSeconds = (run: Run, { timeLimit }: Entrant) =>
  isFailure(run) ? timeLimit : run.seconds;

export function summarise(results: Results) {
  const rows = completeRows(results);
  const substantial = rows.filter(([baseline]) => baseline.seconds >= SUBSTANTIAL);
  const largest = (values: number[]) => Math.max(...values.filter((value) => !Number.isNaN(value)));
  const memory = (run: Run) => run.megabytes ?? Number.NaN;
  const solvers = results.solvers.map((entrant, k) => {
    const runs = rows.map((row) => row[k]);
    const count = (...verdicts: string[]) =>
      runs.filter(({ verdict }) => verdicts.includes(verdict)).length;
    // The baseline's own failures are not charged here, since that would flatter the others.
    const ratios = substantial.map((row) =>
      k === 0 ? 1 : chargedSeconds(row[k], entrant) / row[0].seconds,
    );
    return {
      name: entrant.name,
      solved: count("solved"),
      inaccurate: count("inaccurate"),
      other: count("local", "unverified"),
      failed: count("failed", "timeout", "stopped"),
      wrong: count("wrong"),
      overclaimed: runs.filter((run) => run.claim === "optimal" && run.verdict === "inaccurate")
        .length,
      shiftedMean: shiftedGeometricMean(
        runs.map((run) => chargedSeconds(run, entrant)),
        SHIFT,
      ),
      ratio: shiftedGeometricMean(ratios, 0),
      megabytes: largest(runs.map(memory)),
      megabytesOverTwiceBaseline: largest(rows.map((row) => memory(row[k]) - 2 * memory(row[0]))),
    };
  });
  return { files: rows.length, substantialFiles: substantial.length, solvers };
}

/**
 * For each solver, the ascending ratios of its time to the best on each file, which are infinite
 * for its failures (Dolan and Moré 2002).
 */
export function performanceRatios(results: Results): number[][] {
  const times = completeRows(results).map((row) =>
    row.map((run) => (isFailure(run) ? Infinity : run.seconds)),
  );
  return results.solvers.map((_, k) =>
    times
      .map((row) => (row[k] === Infinity ? Infinity : row[k] / Math.min(...row)))
      .sort((a, b) => a - b),
  );
}
