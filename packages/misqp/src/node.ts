import { appendFileSync, existsSync, readFileSync, truncateSync } from "node:fs";
import { InputError } from "@loewner/linalg/input";
import { failureOf } from "./sqp/answers.ts";
import type { Journal } from "./sqp/journal.ts";

const NEWLINE = 10;

/**
 * A journal in a file, to which each evaluation is added as it arrives. A last line that a crash
 * cut short is ignored, and is removed when the next one is added.
 */
export function fileJournal(path: string): Journal {
  let tornAt: number | undefined;
  const onFile = <T>(verb: string, action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw new InputError(`cannot ${verb} the journal ${path}: ${failureOf(error)}`);
    }
  };
  return {
    name: path,
    read() {
      if (!existsSync(path)) return [];
      const bytes = onFile("read", () => readFileSync(path));
      const lines: string[] = [];
      let start = 0;
      for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, start)) {
        lines.push(bytes.toString("utf8", start, end));
        start = end + 1;
      }
      if (start === 0 && bytes.length > 0) {
        throw new InputError(`${path}, line 1: this is not a journal of MISQP`);
      }
      tornAt = start < bytes.length ? start : undefined;
      return lines;
    },
    append(line) {
      onFile("write", () => {
        if (tornAt !== undefined) truncateSync(path, tornAt);
        tornAt = undefined;
        appendFileSync(path, `${line}\n`);
      });
    },
  };
}
