import { InputError, nearestName } from "@loewner/linalg/input";
import type { Arguments, Command, Flag } from "./command.ts";

type Syntax = Pick<Command, "operands" | "flags">;

const placeholder = ({ value }: Flag) => (typeof value === "object" ? value.join("|") : value);

/** Sorts the words of a command line into operands and flags, and refuses what the command lacks. */
export function parseArguments(name: string, command: Syntax, words: readonly string[]): Arguments {
  const operands: string[] = [];
  const flags = new Map<string, string>();
  const lists = new Map<string, string[]>();
  for (let k = 0; k < words.length; k++) {
    if (words[k] === "--") {
      operands.push(...words.slice(k + 1));
      break;
    }
    const [, dashes, key, attached] = /^(--?)([^=]+)(?:=(.*))?$/s.exec(words[k]) ?? [];
    if (!dashes) {
      operands.push(words[k]);
      continue;
    }
    if (dashes === "-" || !Object.hasOwn(command.flags, key)) {
      const nearest = nearestName(key, Object.keys(command.flags));
      throw new InputError(`${name} has no option ${dashes}${key}; did you mean --${nearest}?`);
    }
    const flag = command.flags[key];
    if (!flag.value && attached !== undefined) throw new InputError(`--${key} takes no value`);
    const value = flag.value ? (attached ?? words[++k]) : "";
    if (flag.value && (!value || (attached === undefined && value.startsWith("--")))) {
      throw new InputError(`--${key} needs a value: ${placeholder(flag)}`);
    }
    if (typeof flag.value === "object" && !flag.value.includes(value)) {
      throw new InputError(`--${key} must be one of ${flag.value.join(", ")}, not "${value}"`);
    }
    flags.set(key, value);
    lists.set(key, [...(lists.get(key) ?? []), value]);
  }
  const most = command.operands.at(-1)?.endsWith("...") ? Infinity : command.operands.length;
  if (operands.length < command.operands.length || operands.length > most) {
    const fault =
      operands.length < command.operands.length
        ? `${command.operands[operands.length]} is missing`
        : `unexpected "${operands[command.operands.length]}"`;
    throw new InputError(`${fault}; usage: ${usage(name, command)}`);
  }
  return { operands, flags, lists };
}

export const usage = (name: string, { operands }: Syntax): string =>
  ["loewner", name, ...operands, "[options]"].join(" ");

/** One line for each flag. */
export function describeFlags({ flags }: Command): string {
  const WIDTH = 32;
  const lines = Object.entries(flags).map(([key, flag]) => {
    const head = `  --${key} ${placeholder(flag) ?? ""}`;
    return `${head.length < WIDTH ? head.padEnd(WIDTH) : `${head}\n${" ".repeat(WIDTH)}`}${flag.help}`;
  });
  return lines.join("\n");
}
