// Bundles the command into chunks that load on demand: hundreds of small modules would cost more
// time to load than a small problem takes to solve.
import { mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const SETTINGS = {
  absWorkingDir: root,
  write: false,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  conditions: ["loewner-source"],
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  // Parsing is a good part of a short run. Names stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  sourcemap: true,
  logLevel: "warning",
};

/** Builds the folder `dist` inside `home`. A build that fails leaves the last one in place. */
export async function bundle(home) {
  const outdir = join(home, "dist");
  // A batch's thread is built apart: sharing code with it would cut the command into more chunks.
  const builds = await Promise.all([
    build({ ...SETTINGS, outdir, entryPoints: ["src/main.ts"], splitting: true }),
    build({ ...SETTINGS, outdir, entryPoints: { "batch-thread": "src/batch/thread.ts" } }),
  ]);
  const outputFiles = builds.flatMap((each) => each.outputFiles);
  mkdirSync(outdir, { recursive: true });
  for (const { path, contents } of outputFiles) writeFileSync(path, contents);
  const current = new Set(outputFiles.map(({ path }) => basename(path)));
  for (const name of readdirSync(outdir)) {
    if (!current.has(name)) rmSync(join(outdir, name), { recursive: true, force: true });
  }
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await bundle(root);
}
