import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const folder =
  process.env.LOEWNER_DATA ?? fileURLToPath(new URL("../../../shared/data", import.meta.url));

/** Whether the public test problems are present. Use with `describe.skipIf(!hasData)`. */
export const hasData = existsSync(folder);

export const dataPath = (...parts) => join(folder, ...parts);

/** The rows of a set's `reference.csv`, keyed by column name; none when the data is absent. */
export function references(set) {
  if (!hasData) return [];
  const lines = readFileSync(dataPath(set, "reference.csv"), "utf8").trim().split(/\r?\n/);
  const [names, ...rows] = lines.map((line) =>
    line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map((cell) => cell.replace(/^"|"$/g, "")),
  );
  return rows.map((cells) => Object.fromEntries(names.map((name, k) => [name, cells[k]])));
}

/** Whether a program, such as a peer solver, is on the PATH. */
export const hasProgram = (name) =>
  (process.env.PATH ?? "").split(delimiter).some((entry) => existsSync(join(entry, name)));
