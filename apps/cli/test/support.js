import { spawn, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";
import { bundle } from "../scripts/bundle.js";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const example = (name) => inPackage(`../../examples/${name}`);

/** A design whose optimum is 70.909771. */
export const beam = (changes) =>
  JSON.stringify({
    version: 1,
    mesh: { box: [2, 1], elements: [12, 6] },
    supports: [{ where: { x: 0 }, fix: ["x", "y"] }],
    loadCases: [{ loads: [{ where: { x: 2 }, force: [0, -1] }] }],
    material: { model: "free", bounds: [1e-4, 1] },
    subjectTo: { volumeFraction: 0.333 },
    ...changes,
  });

/** Minimise x subject to x I ⪰ diag(value, value − 1), in SDPA's format. */
export const atLeast = (value) =>
  `1\n1\n2\n1\n0 1 1 1 ${value}\n0 1 2 2 ${value - 1}\n1 1 1 1 1\n1 1 2 2 1\n`;

/** Bundles today's source for one test file, and runs the command in a scratch folder. */
export function useCommand() {
  // Below node_modules, where the bundle finds its dependencies.
  const cache = inPackage("node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const home = mkdtempSync(join(cache, "command-"));
  const cwd = mkdtempSync(join(tmpdir(), "loewner-"));
  const entry = join(home, "bin/loewner.js");
  beforeAll(async () => {
    cpSync(inPackage("bin"), join(home, "bin"), { recursive: true });
    cpSync(inPackage("package.json"), join(home, "package.json"));
    await bundle(home);
  });
  afterAll(() => {
    for (const folder of [home, cwd]) rmSync(folder, { recursive: true, force: true });
  });
  const run = (words, options) => {
    const settings = { cwd, encoding: "utf8", maxBuffer: 1e8, ...options };
    const { status, stdout, stderr } = spawnSync(process.execPath, [entry, ...words], settings);
    return { code: status, stdout, stderr };
  };
  return {
    run,
    /** The exit code and the fields of the `--json` output. */
    json(words, options) {
      const { code, stdout, stderr } = run([...words, "--json"], options);
      return { code, stderr, ...JSON.parse(stdout || "{}") };
    },
    start: (words) => spawn(process.execPath, [entry, ...words], { cwd }),
    path: (name) => join(cwd, name),
    /** Writes a scratch file, and gives its name. */
    file(name, content) {
      writeFileSync(join(cwd, name), content);
      return name;
    },
  };
}
