import type { Status } from "@loewner/problem";
import { ignoreClosedPipe, writeOutput } from "./files.ts";
import { writeAll } from "./system.ts";

export const EXIT_BAD_INPUT = 2;

export const EXIT_CODES: Readonly<Record<Status, number>> = {
  optimal: 0,
  "locally-optimal": 0,
  feasible: 0,
  infeasible: 3,
  unbounded: 3,
  "locally-infeasible": 3,
  inaccurate: 4,
  "iteration-limit": 4,
  "time-limit": 4,
  stopped: 4,
  failed: 4,
};

/** A line of results, on standard output. */
export const print = (text: string): void => writeOutput("-", `${text}\n`);

/** A refusal quotes the word at fault, which may be a URL in the wrong place. */
const withoutPasswords = (text: string) => text.replace(/(rediss?:\/*).*@/gi, "$1…@");

/** A line of progress or a message, on standard error. */
export const tell = (text: string): void =>
  ignoreClosedPipe(() => writeAll(2, `${withoutPasswords(text)}\n`));

/** JSON with typed arrays as plain ones. A number that is not finite becomes null. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item) =>
    ArrayBuffer.isView(item) ? Array.from(item as Float64Array) : item,
  );

/** A name and a value; a row without a value is left out. */
export type Row = readonly [name: string, value: string | number | undefined];

/** Prints rows in two columns. */
export function printRows(rows: readonly Row[]): void {
  const shown = rows.filter(([, value]) => value !== undefined);
  const width = Math.max(...shown.map(([name]) => name.length)) + 2;
  print(shown.map(([name, value]) => `${name.padEnd(width)}${value}`).join("\n"));
}

/** A number to at most so many significant digits. */
export const rounded = (value: number, digits = 10): string =>
  `${Number(value.toPrecision(digits))}`;

/** A residual, to two digits. */
export const residual = (value: number): string => (value === 0 ? "0" : value.toExponential(1));
