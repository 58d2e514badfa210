import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { InputError } from "@loewner/linalg/input";

const EXTENSION = /\.(dat-s|dat|cbf|mat|nl)(\.gz)?$/i;
/** Objectives agree if they differ by at most this share of 1 + |reference|. */
export const OBJECTIVE_TOLERANCE = 1e-5;

/** What is known of a problem's answer. */
export type Reference =
  | { readonly status: "infeasible" | "unbounded" }
  | {
      readonly objective: number;
      /** The unit of the last digit, for a value published in scientific notation. */
      readonly rounding: number;
      /** Set where the value is only the best known, so that it may be beaten in this sense. */
      readonly improvable?: "min" | "max";
    };

export const problemName = (path: string) => basename(path).replace(EXTENSION, "");

/** The given files, and the problem files in and below the given folders, as absolute paths. */
export function problemFiles(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    if (!existsSync(path)) throw new InputError(`${path}: no such file or folder`);
    if (!statSync(path).isDirectory()) return [resolve(path)];
    return readdirSync(path, { recursive: true, encoding: "utf8" })
      .filter((name) => EXTENSION.test(name))
      .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
      .map((name) => resolve(path, name));
  });
  return [...new Set(files)];
}

export function readCsv(path: string): Partial<Record<string, string>>[] {
  const lines = readFileSync(path, "utf8").trim().split(/\r?\n/);
  const [names, ...rows] = lines.map((line) =>
    Array.from(line.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g), (cell) => cell[1] ?? cell[2]),
  );
  return rows.map((cells) => Object.fromEntries(names.map((name, k) => [name, cells[k]])));
}

function referenceOfRow(row: Partial<Record<string, string>>): Reference | undefined {
  const status = [row.objective, row.status].find(
    (cell) => cell === "infeasible" || cell === "unbounded",
  );
  if (status) return { status };
  const objective = Number.parseFloat(row.objective ?? "");
  if (!Number.isFinite(objective)) return undefined;
  const [, decimals = "", exponent] = /(?:\.(\d*))?e([+-]?\d+)$/i.exec(row.objective ?? "") ?? [];
  const rounding = exponent === undefined ? 0 : 10 ** (Number(exponent) - decimals.length);
  // A value that a second solver contradicts proves nothing, and leaves the residuals to judge.
  const dissent = Math.abs(Number.parseFloat(row.csdp_objective ?? "") - objective);
  if (dissent > rounding + OBJECTIVE_TOLERANCE * (1 + Math.abs(objective))) return undefined;
  const improvable =
    row.standing === "best known" ? (row.sense === "max" ? "max" : "min") : undefined;
  return { objective, rounding, improvable };
}

/** The file's row of the nearest `reference.csv` in or above its folder. */
export function findReference(file: string): Reference | undefined {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const table = join(folder, "reference.csv");
    if (!existsSync(table)) continue;
    const key = relative(folder, file).replaceAll(sep, "/");
    const row = readCsv(table).find(
      (cells) => cells.file === key || cells.name === problemName(file),
    );
    return row && referenceOfRow(row);
  }
  return undefined;
}
