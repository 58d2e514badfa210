import type { Progress } from "@loewner/problem";
import type { Arguments } from "./command.ts";
import { residual, tell } from "./output.ts";
import { isTerminal } from "./system.ts";

/** After this many rows, the table shows at most a few each second. */
const UNTHROTTLED_ROWS = 100;
const MILLISECONDS_BETWEEN_ROWS = 250;

const WIDTHS = [6, 18, 15, 12, 9];

const line = (cells: readonly string[]) => cells.map((c, k) => c.padStart(WIDTHS[k])).join("");

const known = (value: number, format: (value: number) => string) =>
  Number.isFinite(value) ? format(value) : "-";

/** A monitor that prints the iteration table; none when it is piped or `--quiet` is given. */
export function progressTable({ flags }: Arguments): ((progress: Progress) => void) | undefined {
  if (flags.has("quiet") || !(flags.has("progress") || isTerminal(2))) return undefined;
  const began = performance.now();
  let rows = 0;
  let printed = began;
  return ({ iteration, objective, infeasibility, optimality }) => {
    const now = performance.now();
    if (rows > UNTHROTTLED_ROWS && now - printed < MILLISECONDS_BETWEEN_ROWS) return;
    if (rows++ === 0) tell(line(["iter", "objective", "infeasibility", "optimality", "seconds"]));
    printed = now;
    tell(
      line([
        `${iteration}`,
        known(objective, (value) => value.toExponential(8)),
        known(infeasibility, residual),
        known(optimality, residual),
        ((now - began) / 1000).toFixed(2),
      ]),
    );
  };
}
