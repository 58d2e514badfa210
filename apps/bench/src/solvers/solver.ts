import type { ProcessOutcome } from "../process.ts";

/** What a solver says of its own run. */
export interface Claim {
  /** One of Loewner's statuses, for the problem as an SDPA file states it. */
  readonly claim: string;
  readonly objective?: number;
  readonly iterations?: number;
}

export interface Task {
  readonly file: string;
  /** Where the solution goes. */
  readonly solution: string;
  readonly threads: number;
}

export interface Solver {
  /** Matches each line that it prints after an iteration; given by the peers. */
  readonly iterationLine?: RegExp;
  /** The words of the command, after any preparation. It runs in the solution's folder. */
  command(task: Task): string[];
  /** Reads the claim, and leaves the solution of an SDPA file in CSDP's format. */
  read(outcome: ProcessOutcome, task: Task): Claim;
}
