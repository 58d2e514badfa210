// Tries the packages as a new user would: packs them, lints the tarballs, installs them in empty
// folders, and runs every README's examples and the command there. Then the same from git.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { examplesIn, members, root } from "./workspace.js";

const MOST_CG_BYTES = 20_000;

const PULLED_BAR = {
  version: 1,
  mesh: { box: [2, 1], elements: [40, 20] },
  supports: [{ where: { x: 0 }, fix: ["x", "y"] }],
  loadCases: [{ loads: [{ where: { x: 2 }, force: [1, 0] }] }],
  material: { model: "free", bounds: [0, 1] },
  subjectTo: { volumeFraction: 0.5 },
};

const scratch = mkdtempSync(join(tmpdir(), "loewner-packages-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const published = new Map(
  members.filter(({ manifest }) => !manifest.private).map((each) => [each.manifest.name, each]),
);
const tool = (name) => join(root, "node_modules/.bin", name);

function run(cwd, [program, ...words], input) {
  const { status, stdout, stderr } = spawnSync(program, words, { cwd, input, encoding: "utf8" });
  assert.equal(status, 0, `${program} ${words.join(" ")}\n${input ?? ""}\n${stdout}${stderr}`);
  return stdout;
}

const node = (cwd, program) => run(cwd, [process.execPath, "--input-type=module"], program);

function step(title, action) {
  const began = performance.now();
  action();
  console.log(`ok  ${title} (${((performance.now() - began) / 1000).toFixed(0)} s)`);
}

const tarball = (name) => join(scratch, `${name.replace("@loewner/", "loewner-")}.tgz`);

/** A package and all of ours that it depends on. */
const closure = (name) => [
  name,
  ...Object.keys(published.get(name).manifest.dependencies ?? {})
    .filter((each) => published.has(each))
    .flatMap(closure),
];

function install(title, specifiers, ...flags) {
  const folder = join(scratch, title);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, ["npm", "install", "--no-audit", "--no-fund", ...flags, ...new Set(specifiers)]);
  return folder;
}

const installBare = (title, names) =>
  install(title, names.map(tarball), "--ignore-scripts", "--omit=optional");

function runExamples(folder, page) {
  for (const { program, output } of examplesIn(page)) {
    const printed = node(folder, program);
    if (output !== undefined) assert.equal(printed, output, page);
  }
}

/** An SDP, a MINLP and a design, through the command and through an import. */
function solveEachKind(folder) {
  const command = (...words) =>
    JSON.parse(run(folder, [join(folder, "node_modules/.bin/loewner"), ...words, "--json"]));
  const near = (value, expected) => assert.ok(Math.abs(value / expected - 1) < 1e-5, `${value}`);
  const example = (name) => join(root, "examples", name);
  near(command("solve", example("pentagon.dat-s")).objective, Math.sqrt(5));
  near(command("solve", example("tanks.nl")).objective, 76);
  writeFileSync(join(folder, "bar.json"), JSON.stringify(PULLED_BAR));
  near(command("design", "bar.json", "--out", "design").objective, 4);
  near(command("batch", example("pentagon.dat-s")).rows[0].objective, Math.sqrt(5));
  runExamples(folder, join(root, "README.md"));
  runExamples(folder, join(root, "packages/loewner/README.md"));
}

function checkTypes(folder) {
  const program = `import { Model, solve } from "loewner";
import { design, readDesign } from "loewner/design";
export const figures: number[] = [solve(new Model()).objective, design(readDesign("")).volume];
// @ts-expect-error
solve(new Model(), { tolerance: "tight" });`;
  writeFileSync(join(folder, "use.ts"), program);
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023"];
  run(folder, [tool("tsc"), ...flags, "use.ts"]);
}

step("each package packs whole, and passes publint and arethetypeswrong", () => {
  for (const [name, { folder, manifest }] of published) {
    run(folder, [tool("pnpm"), "pack", "--out", tarball(name)]);
    const files = run(scratch, ["tar", "tzf", tarball(name)]);
    const parts = ["README.md", "LICENSE", ".js.map", ...(manifest.exports ? [".d.ts"] : [])];
    for (const part of parts) assert.ok(files.includes(`${part}\n`), `${name} lacks ${part}`);
    run(scratch, [tool("publint"), "run", tarball(name), "--strict"]);
    if (manifest.exports) run(scratch, [tool("attw"), tarball(name), "--profile", "esm-only"]);
  }
});

step("the tarballs work without koffi and without install scripts", () => {
  const folder = installBare("all", [...published.keys()]);
  assert.ok(!existsSync(join(folder, "node_modules/koffi")));
  for (const name of published.keys()) {
    runExamples(folder, join(folder, "node_modules", name, "README.md"));
  }
  solveEachKind(folder);
  checkTypes(folder);
});

step("pcg and misqp alone bring no elements, formats or native code", () => {
  for (const name of ["@loewner/pcg", "@loewner/misqp"]) {
    const folder = install(name.slice(9), closure(name).map(tarball));
    const ours = readdirSync(join(folder, "node_modules/@loewner"));
    const unwanted = ours.filter((each) => !["linalg", "problem", name.slice(9)].includes(each));
    assert.deepEqual(unwanted, []);
    assert.ok(!existsSync(join(folder, "node_modules/koffi")), `${name} brings koffi`);
    runExamples(folder, join(folder, "node_modules", name, "README.md"));
  }
  const contents = 'export { conjugateGradient } from "@loewner/pcg";';
  const stdin = { contents, resolveDir: join(scratch, "pcg") };
  const settings = { bundle: true, minify: true, format: "esm", write: false };
  const { length } = buildSync({ stdin, ...settings }).outputFiles[0].contents;
  console.log(`    a browser bundle of conjugate gradients has ${length} bytes`);
  assert.ok(length < MOST_CG_BYTES);
});

step("the repository installs from git", () => {
  // A copy, so that this tries the files as they are now, committed or not.
  const copy = join(scratch, "repository");
  const git = (...words) =>
    run(root, ["git", `--git-dir=${copy}`, `--work-tree=${root}`, ...words]);
  run(scratch, ["git", "init", "--quiet", "--bare", copy]);
  git("add", "--all");
  git("-c", "user.name=check", "-c", "user.email=check@example.invalid", "commit", "-qm", "Copy");
  const folder = install("git", [`git+${pathToFileURL(copy)}`]);
  solveEachKind(folder);
  checkTypes(folder);
});
