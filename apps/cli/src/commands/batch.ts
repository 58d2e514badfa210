import { join } from "node:path";
import { InputError } from "@loewner/linalg/input";
import type { Status } from "@loewner/problem";
import progress from "cli-progress";
import { prepareBatchFolder, type Row, summaryJson, writeSummary } from "../batch/folder.ts";
import type { Runner } from "../batch/job.ts";
import { ANY_JOB_FLAGS } from "../batch/job-flags.ts";
import { localRunner, POOL_FLAGS } from "../batch/pool.ts";
import { runBatch } from "../batch/run-batch.ts";
import { settingsOf } from "../batch/sweep.ts";
import type { Arguments, Command } from "../command.ts";
import { numberFlag, runOptions } from "../flags.ts";
import { untilInterrupted } from "../interrupt.ts";
import { EXIT_CODES, print, printRows, tell } from "../output.ts";
import { isTerminal } from "../system.ts";

const DEFAULT_FOLDER = "batch-results";
const MOST_FAILURES_SHOWN = 10;

function entriesOf(given: Arguments) {
  const files = [...new Set(given.operands)];
  if (files.includes("-")) throw new InputError("a batch cannot read standard input");
  if (files.some((file) => /^rediss?:/i.test(file))) {
    throw new InputError("the URL of Redis must follow --redis");
  }
  const settings = settingsOf(given.lists?.get("sweep") ?? [], files.length);
  return files.flatMap((file) => settings.map((sweep) => ({ file, sweep })));
}

async function runnerOf(given: Arguments): Promise<Runner> {
  if (!given.flags.has("redis")) return localRunner(given);
  const local = Object.keys(POOL_FLAGS).find((name) => given.flags.has(name));
  if (local) throw new InputError(`with --redis, --${local} belongs to "loewner worker"`);
  return (await import("../batch/queue.ts")).queueRunner(given);
}

function progressBar({ flags }: Arguments, total: number) {
  if (flags.has("quiet") || !(flags.has("progress") || isTerminal(2))) return undefined;
  const bar = new progress.SingleBar({
    format: "{bar} {value} of {total} jobs, {duration_formatted}",
    noTTYOutput: true,
    linewrap: null,
  });
  bar.start(total, 0);
  return bar;
}

function printTally(out: string, rows: readonly Row[], total: number, earlier: number): void {
  const tally = new Map<string, number>();
  for (const { status } of rows) tally.set(status, (tally.get(status) ?? 0) + 1);
  const failures = rows.filter(({ status }) => status === "failed");
  for (const { file, reason } of failures.slice(0, MOST_FAILURES_SHOWN)) {
    tell(`failed: ${file}: ${reason}`);
  }
  printRows([
    ["jobs", earlier > 0 ? `${total} (${earlier} done earlier)` : total],
    ...tally,
    ["not run", total - rows.length || undefined],
    ["summary", `${join(out, "summary.csv")} and .json`],
  ]);
}

async function run(given: Arguments): Promise<number> {
  runOptions(given);
  numberFlag(given, "memory-limit", "a positive number");
  const entries = entriesOf(given);
  const out = given.flags.get("out") ?? DEFAULT_FOLDER;
  const runner = await runnerOf(given);
  const slots: Row[] = [];
  const finished = () => slots.filter(Boolean);
  let earlier = 0;
  try {
    prepareBatchFolder(out);
    const bar = progressBar(given, entries.length);
    const report = (index: number, row: Row, wasDone: boolean) => {
      slots[index] = row;
      if (wasDone) earlier++;
      bar?.increment();
    };
    await untilInterrupted((signal) =>
      runBatch({ given, out, entries, runner, signal, report }),
    ).finally(() => {
      bar?.stop();
      writeSummary(out, finished());
    });
  } finally {
    await runner.close();
  }
  const rows = finished();
  if (given.flags.has("json")) print(summaryJson(rows));
  else printTally(out, rows, entries.length, earlier);
  const code = ({ status }: Row) => EXIT_CODES[status as Status] ?? EXIT_CODES.failed;
  const least = rows.length < entries.length ? EXIT_CODES.stopped : 0;
  return rows.reduce((worst, row) => Math.max(worst, code(row)), least);
}

export const command: Command = {
  operands: ["FILE..."],
  flags: {
    out: { value: "DIR", help: `the results' folder (default ${DEFAULT_FOLDER})` },
    json: { help: "print the summary as one JSON object" },
    sweep: {
      value: "KEY=VALUES",
      help: "run each file with each value of an option or a design key; may be repeated",
    },
    solutions: { help: "keep the whole solution of each problem, not only x" },
    redis: { value: "URL", help: "hand the jobs to loewner worker processes through Redis" },
    ...POOL_FLAGS,
    "memory-limit": { value: "MB", help: "stop a job that holds more memory" },
    progress: { help: "print the progress bar even when it is piped" },
    quiet: { help: "print no progress bar" },
    ...ANY_JOB_FLAGS,
  },
  run,
};
