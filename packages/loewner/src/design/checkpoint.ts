/**
 * A design's checkpoint: a line that names the format and its version, a line of JSON with the
 * history, and then the optimiser's own state or the design variables. Either carries a checksum and
 * a fingerprint of the problem.
 */
import { InputError } from "@loewner/linalg/input";
import type { Progress } from "@loewner/problem";
import type { RouteStart } from "./route.ts";
import type { DesignFile } from "./schema/index.ts";
import { holdsVariables, packVariables, unpackVariables } from "./variables.ts";

const FORMAT = "loewner design checkpoint";
const VERSION = 1;
const NEWLINE = 10;

export function packCheckpoint(
  file: DesignFile,
  history: readonly Progress[],
  saved: Uint8Array | Float64Array,
): Uint8Array {
  const state = saved instanceof Uint8Array ? saved : packVariables(file, saved);
  const rows = history.map((p) => [p.iteration, p.objective, p.infeasibility, p.optimality]);
  const head = new TextEncoder().encode(`${FORMAT} ${VERSION}\n${JSON.stringify(rows)}\n`);
  const bytes = new Uint8Array(head.length + state.length);
  bytes.set(head);
  bytes.set(state, head.length);
  return bytes;
}

export function unpackCheckpoint(
  file: DesignFile,
  bytes: Uint8Array,
): { history: Progress[]; start?: RouteStart } {
  const { history, state } = split(bytes);
  if (!holdsVariables(state)) return { history, start: state };
  const x = unpackVariables(file, state);
  return { history, start: x.length > 0 ? { x } : undefined };
}

function split(bytes: Uint8Array): { history: Progress[]; state: Uint8Array } {
  const first = bytes.indexOf(NEWLINE);
  const second = bytes.indexOf(NEWLINE, first + 1);
  const text = (from: number, to: number) => new TextDecoder().decode(bytes.subarray(from, to));
  const title = text(0, Math.min(Math.max(first, 0), 80));
  if (!title.startsWith(`${FORMAT} `))
    throw new InputError("the checkpoint is damaged, or is no checkpoint of a design");
  if (title !== `${FORMAT} ${VERSION}`) {
    throw new InputError(
      `the checkpoint has version ${title.slice(FORMAT.length + 1)}, and this program reads version ${VERSION}`,
    );
  }
  try {
    const rows: (number | null)[][] = JSON.parse(text(first + 1, Math.max(second, 0)));
    const history = rows.map((row) => {
      const [iteration, objective, infeasibility, optimality] = [0, 1, 2, 3].map((k) =>
        Number(row[k] ?? Number.NaN),
      );
      return { iteration, objective, infeasibility, optimality };
    });
    return { history, state: new Uint8Array(bytes.subarray(second + 1)) };
  } catch {
    throw new InputError("the checkpoint is damaged: its history cannot be read");
  }
}
