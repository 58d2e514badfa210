/** The folder of a batch: one subfolder for each job, and the summary. */
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import { attempt, checkOutput, writeOutput } from "../files.ts";
import { fs } from "../system.ts";
import { BATCH_VERSION, type Job, type Outcome } from "./job.ts";
import type { Setting } from "./sweep.ts";

type Figures = Outcome["figures"];

/** A line of the summary. `folder`, from the batch's own, holds the job's files. */
export type Row = { file: string; sweep: Setting; folder?: string } & Figures;

/** It is written last, so a job that has it is done. */
const RECORD = "job.json";

const COLUMNS = ["status", "objective", "iterations", "seconds", "solver", "kernels"];
const COLUMNS_IF_ANY = [
  "error",
  "volume",
  "eigenvalue",
  "bucklingFactor",
  "stress",
  "vulnerability",
];

const makeFolder = (path: string) =>
  attempt(`make the folder ${path}`, () => fs.mkdirSync(path, { recursive: true }));

export function prepareBatchFolder(out: string): void {
  makeFolder(join(out, "jobs"));
  checkOutput(join(out, "summary.json"));
}

export const jobFolder = ({ input }: Job, id: string) =>
  `jobs/${input.replace(/[^\w-]+/g, "_").slice(0, 60)}-${id.slice(0, 16)}`;

/** The figures of a job that is done. */
export function readDone(out: string, folder: string): Figures | undefined {
  try {
    const { version, figures } = JSON.parse(fs.readFileSync(join(out, folder, RECORD), "utf8"));
    return version === BATCH_VERSION && typeof figures.status === "string" ? figures : undefined;
  } catch {
    return undefined;
  }
}

export function writeDone(out: string, folder: string, job: Job, outcome: Outcome): void {
  makeFolder(join(out, folder));
  for (const [name, content] of Object.entries(outcome.files)) {
    writeOutput(join(out, folder, name), Buffer.from(content, "base64"));
  }
  const { input, flags } = job;
  const record = { version: BATCH_VERSION, input, flags, figures: outcome.figures };
  writeOutput(join(out, folder, RECORD), `${JSON.stringify(record)}\n`);
}

function cellsOf({ sweep, dimacs, eigenvalues, ...row }: Row): Record<string, unknown> {
  const error = Array.isArray(dimacs) ? Math.max(...dimacs.map(Math.abs)) : undefined;
  const swept = Object.entries(sweep).map(([key, value]) => [`sweep ${key}`, value]);
  const eigenvalue = Array.isArray(eigenvalues) ? eigenvalues[0] : undefined;
  return { ...row, error, eigenvalue, ...Object.fromEntries(swept) };
}

/** A spreadsheet runs text that opens like a formula, unless an apostrophe comes first. */
const asText = (text: string) => (/^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? `'${text}` : text);

function toCsv(rows: readonly Row[]): string {
  const cells = rows.map(cellsOf);
  const columns = [
    "file",
    ...Object.keys(rows[0]?.sweep ?? {}).map((key) => `sweep ${key}`),
    ...COLUMNS,
    ...COLUMNS_IF_ANY.filter((name) => cells.some((row) => row[name] !== undefined)),
    ...["reason", "folder"],
  ];
  const table = [columns, ...cells.map((row) => columns.map((name) => row[name]))];
  // Quotes keep a cell whole where a spreadsheet splits at semicolons or tabs.
  return stringify(table, { cast: { string: asText, boolean: String }, quoted_match: /[;\t]/ });
}

export const summaryJson = (rows: readonly Row[]) =>
  JSON.stringify({ version: BATCH_VERSION, rows });

export function writeSummary(out: string, rows: readonly Row[]): void {
  writeOutput(join(out, "summary.json"), `${summaryJson(rows)}\n`);
  writeOutput(join(out, "summary.csv"), toCsv(rows));
}
