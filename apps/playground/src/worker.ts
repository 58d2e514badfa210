/** Solves off the page's thread. One worker serves one run. */
import { convergencePicture, type Picture, toPng, toSvg } from "@loewner/report";
import { strToU8, zipSync } from "fflate";
import { InputError, type Progress, readProblem, solveAsync } from "loewner";
import { type DesignProgress, designAsync, readDesign } from "loewner/design";
import type { Answer, NamedFile, Outline, Reply, Request } from "./messages.ts";

const MILLISECONDS_BETWEEN_FRAMES = 120;

const stopper = new AbortController();
const { signal } = stopper;
const history: Progress[] = [];
let due = 0;

const reply = (message: Reply) => postMessage(message);
const rendered = (picture: Picture) => ({ title: picture.title, png: toPng(picture) });

function monitor(state: Progress & Pick<DesignProgress, "amounts">): void {
  const { iteration, objective, infeasibility, optimality } = state;
  const progress = { iteration, objective, infeasibility, optimality };
  history.push(progress);
  if (performance.now() < due) return;
  const chart = toSvg(convergencePicture(history));
  reply({ type: "progress", progress, amounts: state.amounts?.(), chart });
  due = performance.now() + MILLISECONDS_BETWEEN_FRAMES;
}

function outlineOf(mesh: DesignProgress["mesh"]): Outline {
  const corners = Array.from(mesh.typeOf, (type, e) => {
    const nodes = mesh.nodes.subarray(mesh.nodeStart[e]).subarray(0, mesh.types[type].cornerCount);
    return Array.from(nodes).flatMap((a) => [mesh.coordinates[2 * a], mesh.coordinates[2 * a + 1]]);
  });
  return { corners };
}

async function design([main, ...others]: readonly NamedFile[]): Promise<Answer> {
  const readFile = (path: string) => {
    const found = others.find(({ name }) => name === path.split(/[/\\]/).at(-1));
    if (!found) throw new InputError(`open ${path} together with the design file`);
    return found.bytes;
  };
  const result = await designAsync(readDesign(main.bytes, { name: main.name }), {
    readFile,
    signal,
    monitor(state) {
      if (history.length === 0 && state.mesh.dimension === 2) {
        reply({ type: "outline", outline: outlineOf(state.mesh) });
      }
      monitor(state);
    },
  });
  reply({ type: "finishing" });
  const files: Record<string, Uint8Array> = { "design.json": main.bytes };
  for (const [name, content] of result.files()) {
    files[name] = typeof content === "string" ? strToU8(content) : content;
  }
  const pictures = Object.entries(result.pictures()).map(([name, { title }]) => ({
    title,
    png: files[`${name}.png`],
  }));
  const download = { name: "results.zip", bytes: zipSync(files, { level: 1 }) };
  return {
    status: result.status,
    rows: result.rows(),
    pictures,
    download,
    amounts: result.amounts,
  };
}

async function solve([{ name, bytes }]: readonly NamedFile[]): Promise<Answer> {
  const result = await solveAsync(readProblem(bytes, { name }), { signal, monitor });
  const { status, reason, objective, iterations, seconds, solver, kernels } = result;
  const hasPoint = status !== "infeasible" && status !== "unbounded";
  const dimacs = hasPoint && "dimacs" in result ? (result.dimacs as readonly number[]) : undefined;
  const rows = [
    ["file", name],
    ["status", status],
    ["reason", reason],
    ["objective", hasPoint && `${Number(objective.toPrecision(10))}`],
    ["DIMACS errors", dimacs?.map((error) => error.toExponential(1)).join(", ")],
    ["iterations", `${iterations}`],
    ["seconds", seconds.toFixed(2)],
    ["solver", `${solver}, on ${kernels} kernels`],
  ].filter((row): row is [string, string] => Boolean(row[1]));
  const record = { version: 1, status, reason, objective, dimacs, x: Array.from(result.x) };
  const download = { name: "solution.json", bytes: strToU8(JSON.stringify(record)) };
  return { status, rows, pictures: [rendered(convergencePicture(history))], download };
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if (data.type === "stop") return stopper.abort();
  try {
    reply({ type: "answer", answer: await (data.type === "design" ? design : solve)(data.files) });
  } catch (error) {
    const message = error instanceof InputError ? error.message : `The solver failed: ${error}`;
    reply({ type: "refusal", message });
  }
});
