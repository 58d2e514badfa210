import { join } from "node:path";
import { compare, type Plan } from "./compare.ts";
import { LOEWNER } from "./paths.ts";
import { type ProcessOptions, type ProcessOutcome, runProcess } from "./process.ts";
import { profileSvg } from "./report/profile.ts";
import { standings, standingsText, withBestPeer } from "./report/standings.ts";
import { SUBSTANTIAL, summarise } from "./report/statistics.ts";
import { type Cell, reportText, table } from "./report/tables.ts";
import { describeMachine, type Results, VERSION, writeAtomically, writeJson } from "./results.ts";
import { isSelected, type Settings } from "./settings.ts";

/** Prints the tables, and writes them, the summary and the profile to a folder. */
export function report(results: Results, out: string): void {
  const { race } = results;
  const text = reportText(results, race && standingsText(results, race));
  const summary = race ? { solvers: standings(results, race) } : summarise(results);
  writeAtomically(join(out, "results.md"), text);
  writeJson(join(out, "summary.json"), { version: VERSION, ...summary });
  const draw = (name: string, shown: Results) =>
    writeAtomically(join(out, name), profileSvg(shown));
  draw("profile.svg", race ? withBestPeer(results, race) : results);
  if (race) draw("profile-substantial.svg", withBestPeer(results, race, SUBSTANTIAL));
  console.log(text);
}

/** What a suite works with. */
export class Bench {
  readonly settings: Settings;
  readonly #tables: {
    title: string;
    columns: readonly string[];
    rows: readonly (readonly Cell[])[];
  }[] = [];

  constructor(settings: Settings) {
    this.settings = settings;
  }

  /** A path among the public test problems. */
  data(...parts: string[]): string {
    return join(this.settings.data, ...parts);
  }

  /** Whether a case of this name passes `--include` and `--exclude`. */
  selects(name: string): boolean {
    return isSelected(this.settings, [name]);
  }

  /** Runs solvers on files, judges and reports. Several in one suite need a `part` name each. */
  async compare(plan: Plan, part = ""): Promise<Results> {
    const out = join(this.settings.out, part);
    const results = await compare(plan, { ...this.settings, out });
    report(results, out);
    return results;
  }

  /** Runs and measures any command, as it does a solver. */
  run(words: readonly string[], options: Partial<ProcessOptions> = {}): Promise<ProcessOutcome> {
    const { threads, timeLimit } = this.settings;
    return runProcess(words, {
      threads,
      ...options,
      timeLimit: timeLimit ?? options.timeLimit ?? 60,
    });
  }

  /** Runs and measures the loewner command. */
  loewner(words: readonly string[], options?: Partial<ProcessOptions>): Promise<ProcessOutcome> {
    return this.run([...LOEWNER, ...words], options);
  }

  /** Prints a table, and saves all the suite's tables so far as `tables.md` and `tables.json`. */
  table(title: string, columns: readonly string[], rows: readonly (readonly Cell[])[]): void {
    const tables = this.#tables;
    tables.push({ title, columns, rows });
    const machine = describeMachine();
    const texts = tables.map((each) => `${each.title}\n\n${table(each.columns, each.rows)}\n`);
    writeJson(join(this.settings.out, "tables.json"), { version: VERSION, machine, tables });
    writeAtomically(join(this.settings.out, "tables.md"), [`${machine}.\n`, ...texts].join("\n"));
    console.log(texts.at(-1));
  }
}
