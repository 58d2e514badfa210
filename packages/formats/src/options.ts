import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";

/** The options of `readProblem`, and of the conic readers. */
export interface ReadOptions {
  /** The file's name, for error messages. */
  readonly name?: string;
  /** What an entry given twice means: the sum, or the later value. By default it is refused. */
  readonly repeatedEntries?: "refuse" | "add" | "last";
}

export function checkReadOptions(options: ReadOptions): void {
  rejectUnknownKeys(options, ["name", "repeatedEntries"]);
  const { repeatedEntries = "refuse" } = options;
  if (["refuse", "add", "last"].includes(repeatedEntries)) return;
  throw new InputError(
    `option "repeatedEntries" must be refuse, add or last, not "${repeatedEntries}"`,
  );
}
