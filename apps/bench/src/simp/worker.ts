// Designs one case in a process of its own, draws it, and prints its row of the table.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toPng } from "@loewner/report";
import { design, readDesign } from "loewner/design";
import { EXAMPLE_DESIGNS } from "../paths.ts";
import { SELF_WEIGHT, SIMP } from "./cases.ts";
import { recheck } from "./checks.ts";

const [name, picture, timeLimit] = process.argv.slice(2);
const { example, change, options } = { ...SIMP, ...SELF_WEIGHT }[name];
const file = readDesign(readFileSync(join(EXAMPLE_DESIGNS, `${example}.json`)));
const result = design(change?.(file) ?? file, { ...options, timeLimit: Number(timeLimit) });
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
writeFileSync(picture, toPng(result.pictures().material));

const { elements, status, objective, history, iterations, seconds } = result;
const optimality = history.at(-1)?.optimality.toExponential(0);
console.log(
  JSON.stringify([
    ...[name, elements, status, objective.toPrecision(7), optimality, iterations, seconds],
    ...[(seconds / Math.max(1, iterations)).toPrecision(2), megabytes, recheck(result)],
  ]),
);
