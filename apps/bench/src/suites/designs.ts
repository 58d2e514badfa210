/** Design files through the command, from the file to the verified design. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type DesignFile, readDesign } from "loewner/design";
import type { Bench } from "../bench.ts";
import { EXAMPLE_DESIGNS, LOEWNER } from "../paths.ts";
import type { Cell } from "../report/tables.ts";
import { writeAtomically } from "../results.ts";

export interface DesignCase {
  readonly name: string;
  /** A file of `examples/designs` with a generated mesh, without its ending. */
  readonly example: string;
  /** Gives the design that is run, such as the example on a finer mesh. */
  readonly change?: (file: DesignFile) => DesignFile;
  readonly flags?: readonly string[];
}

const TIME_LIMIT = 3600;
const COLUMNS = ["Design", "Elements", "Status", "Objective", "Figures", "Iterations", "s", "MB"];
const FIGURES = ["violation", "eigenvalues", "bucklingFactor", "stress", "vulnerability"];

/** The example on a box or surface of other cell counts. */
export const withElements =
  (...elements: number[]) =>
  (file: DesignFile) =>
    ({ ...file, mesh: { ...file.mesh, elements } }) as DesignFile;

async function measure(bench: Bench, { name, example, change, flags = [] }: DesignCase) {
  const file = readDesign(readFileSync(join(EXAMPLE_DESIGNS, `${example}.json`)));
  const path = join(bench.settings.out, `${name}.json`);
  writeAtomically(path, JSON.stringify(change?.(file) ?? file));
  const outcome = await bench.run([...LOEWNER, "design", path, "--json", "--quiet", ...flags], {
    timeLimit: TIME_LIMIT,
  });
  if (outcome.stdout === "") {
    const cause = outcome.timedOut ? "out of time" : outcome.stderr.trim().split("\n")[0];
    return [name, "", cause, "", "", "", "", ""];
  }
  const result = JSON.parse(outcome.stdout);
  const figures = FIGURES.filter((key) => key in result).map(
    (key) => `${key} ${Number(Number([result[key]].flat()[0]).toPrecision(7))}`,
  );
  const objective = Number(result.objective).toPrecision(7);
  return [
    ...[name, result.elements, result.status, objective, figures.join(", ")],
    ...[result.iterations, outcome.seconds, outcome.megabytes],
  ] as Cell[];
}

/** A suite that runs each case once. */
export const designSuite = (title: string, cases: readonly DesignCase[]) => ({
  async run(bench: Bench): Promise<void> {
    const rows: Cell[][] = [];
    for (const each of cases.filter(({ name }) => bench.selects(name))) {
      rows.push(await measure(bench, each));
      console.error(rows.at(-1)?.join("  "));
    }
    bench.table(title, COLUMNS, rows);
  },
});
