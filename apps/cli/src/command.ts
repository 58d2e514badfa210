export interface Flag {
  readonly help: string;
  /** The placeholder of its value, such as `FILE`, or the values allowed. A switch has neither. */
  readonly value?: string | readonly string[];
}

export interface Arguments {
  readonly operands: readonly string[];
  /** The flags given, by name without the dashes. A switch has the empty string. */
  readonly flags: ReadonlyMap<string, string>;
  /** Every value of each flag, for those that may be repeated. */
  readonly lists?: ReadonlyMap<string, readonly string[]>;
}

export interface Command {
  /** The names of the operands, all of which are required. A last one that ends in `...` may be many. */
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, Flag>>;
  /** Gives the exit code. Throws an `InputError` for bad input. */
  run(given: Arguments): Promise<number> | number;
}
