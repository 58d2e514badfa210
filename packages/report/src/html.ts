import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import { convergencePicture, type Iterate } from "./convergence.ts";
import { escapeText } from "./escape.ts";
import type { Picture } from "./picture.ts";
import { toSvg } from "./svg.ts";
import { formatNumber } from "./ticks.ts";

type Cell = string | number | undefined;

export interface Report {
  readonly title: string;
  /** Names and values. A row without a value is left out. */
  readonly summary: readonly (readonly [string, Cell])[];
  /** Each is shown under its title. */
  readonly pictures?: readonly Picture[];
  readonly history?: readonly Iterate[];
  /** The solution's variables. */
  readonly x?: ArrayLike<number>;
}

/** A longer table shows its start and its end. */
const MOST_ROWS = 1000;

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #22262b; background: #fff; max-width: 960px; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.6rem; overflow-wrap: anywhere; }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; }
svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem 1.5rem .2rem 0; border-bottom: 1px solid #dde1e6; text-align: left; vertical-align: top; }
th { font-weight: 600; }
details { margin: 1rem 0; overflow-x: auto; }
details th, details td { text-align: right; }
summary { cursor: pointer; font-weight: 600; }
`;

const show = (cell: Cell) =>
  escapeText(typeof cell === "number" ? formatNumber(cell, 10) : String(cell));

function foldedTable(
  title: string,
  columns: readonly string[],
  count: number,
  row: (k: number) => Cell[],
) {
  const omitted = Math.max(0, count - MOST_ROWS);
  const rows = Array.from({ length: count - omitted }, (_, k) => {
    const cells = row(k < MOST_ROWS / 2 ? k : k + omitted).map((cell) => `<td>${show(cell)}</td>`);
    return `<tr>${cells.join("")}</tr>`;
  });
  if (omitted > 0)
    rows.splice(
      MOST_ROWS / 2,
      0,
      `<tr><td colspan="${columns.length}">${omitted} rows left out</td></tr>`,
    );
  const head = columns.map((name) => `<th scope="col">${name}</th>`).join("");
  return `<details><summary>${title}</summary><table><tr>${head}</tr>\n${rows.join("\n")}</table></details>`;
}

/** One HTML page that needs no other file, no script and no network. */
export function htmlReport(report: Report): string {
  rejectUnknownKeys(report, ["title", "summary", "pictures", "history", "x"], "key");
  const { title, summary, pictures = [], history = [], x = [] } = report;
  if (typeof title !== "string" || !Array.isArray(summary)) {
    throw new InputError('a report needs a "title" and a "summary"');
  }
  const facts = summary
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `<tr><th scope="row">${show(name)}</th><td>${show(value)}</td></tr>`);
  const figures = history.length > 0 ? [...pictures, convergencePicture(history)] : pictures;
  const iterate = (k: number) => {
    const { iteration, objective, infeasibility, optimality } = history[k];
    return [iteration, objective, formatNumber(infeasibility, 2), formatNumber(optimality, 2)];
  };
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${show(title)}</title>\n<style>${STYLE}</style>\n</head>\n<body>`,
    `<h1>${show(title)}</h1>\n<table>\n${facts.join("\n")}\n</table>`,
    ...figures.map((picture) => `<h2>${show(picture.title)}</h2>\n${toSvg(picture)}`),
    history.length > 0
      ? foldedTable(
          "Iterations",
          ["iteration", "objective", "infeasibility", "optimality"],
          history.length,
          iterate,
        )
      : "",
    x.length > 0
      ? foldedTable("Solution", ["variable", "value"], x.length, (k) => [k + 1, x[k]])
      : "",
    "</body>\n</html>\n",
  ].join("\n");
}
