import { InputError } from "@loewner/linalg/input";

/** What a page may count on; browsers do not tell. */
const BROWSER_BYTES = 8e9;

function memoryLimit(): number {
  if (typeof process === "undefined") return BROWSER_BYTES;
  const machine = process.getBuiltinModule?.("node:os").totalmem() ?? 8 * BROWSER_BYTES;
  return Math.min(machine, process.constrainedMemory?.() || machine);
}

function formatBytes(bytes: number): string {
  const units = ["kB", "MB", "GB", "TB", "PB", "EB"];
  const power = Math.min(units.length, Math.max(1, Math.floor(Math.log10(bytes) / 3)));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${units[power - 1]}`;
}

/** Refuses a job, before it allocates, if it needs more memory than the machine has. */
export function requireMemory(bytes: number, purpose: string): void {
  if (bytes < 1e8) return;
  const limit = memoryLimit();
  if (bytes <= limit) return;
  throw new InputError(
    `the problem is too large: ${purpose} would need ${formatBytes(bytes)} of memory, ` +
      `and this machine has ${formatBytes(limit)}`,
  );
}
