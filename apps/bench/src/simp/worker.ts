// Designs one case in a process of its own, draws it, and prints its row of the table.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readMesh } from "@loewner/fem";
import { toPng } from "@loewner/report";
import { design, readDesign } from "loewner/design";
import { EXAMPLE_DESIGNS } from "../paths.ts";
import { VERSION } from "../results.ts";
import { SELF_WEIGHT, SIMP } from "./cases.ts";
import { recheck } from "./checks.ts";

const [name, out, timeLimit] = process.argv.slice(2);
const CASES = { ...SIMP, ...SELF_WEIGHT };
const { example, change, options, refines } = CASES[name];

function resultOf(earlier: string) {
  const path = join(out, `${earlier}.json`);
  if (!existsSync(path)) throw new Error(`run ${earlier} first`);
  const mesh = readMesh(CASES[earlier].options?.readFile?.("") ?? "");
  return { x: Float64Array.from(JSON.parse(readFileSync(path, "utf8")).x), structure: { mesh } };
}

const start = refines ? resultOf(refines) : undefined;
const file = readDesign(readFileSync(join(EXAMPLE_DESIGNS, `${example}.json`)));
const result = design(change?.(file) ?? file, { ...options, start, timeLimit: Number(timeLimit) });
const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
writeFileSync(join(out, `${name}.json`), JSON.stringify({ version: VERSION, x: [...result.x] }));
writeFileSync(join(out, `${name}.png`), toPng(result.pictures().material));

const { elements, status, objective, history, iterations, seconds } = result;
const optimality = history.at(-1)?.optimality.toExponential(0);
console.log(
  JSON.stringify([
    refines ? `${name}, from ${refines}` : name,
    ...[elements, status, objective.toPrecision(7), optimality, iterations, seconds],
    ...[(seconds / Math.max(1, iterations)).toPrecision(2), megabytes, recheck(result)],
  ]),
);
