import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { atLeast, beam, useCommand } from "./support.js";

const loewner = useCommand();
const read = (name) => readFileSync(loewner.path(name), "utf8");
const batch = (out, ...words) => loewner.json(["batch", ...words, "--out", out]);

test("one bad file is one failed row, and a second run does only what is new", () => {
  const files = [
    loewner.file("three.dat-s", atLeast(3)),
    loewner.file("bad.dat-s", "1\n1\n1\n1\n0 1 1 1 NaN\n"),
    loewner.file("five", gzipSync(atLeast(5))),
    "absent.dat-s",
    loewner.file("beam.txt", Buffer.from(`\ufeff// A beam\n${beam()}`, "utf16le")),
  ];
  const { code, rows, version } = batch("mixed", ...files, "--solutions");
  expect([code, version]).toEqual([4, 1]);
  expect(rows).toMatchObject([
    { file: files[0], status: "optimal", objective: expect.closeTo(3, 6) },
    { status: "failed", reason: expect.stringMatching(/bad.dat-s, line 5/) },
    { status: "optimal", objective: expect.closeTo(5, 6) },
    { status: "failed", reason: expect.stringMatching(/cannot read absent.dat-s/) },
    { status: "optimal", objective: expect.closeTo(70.909771, 4) },
  ]);
  expect(JSON.parse(read("mixed/summary.json")).rows).toEqual(rows);
  expect(read("mixed/summary.csv").trim().split("\n")).toHaveLength(6);
  expect(readdirSync(loewner.path(`mixed/${rows[4].folder}`))).toContain("material.png");
  const solution = `mixed/${rows[0].folder}/solution.sol`;
  expect(loewner.json(["check", files[0], solution]).status).toBe("optimal");

  const written = () => statSync(loewner.path(solution)).mtimeMs;
  const before = written();
  loewner.file("five", atLeast(6));
  const again = loewner.run(["batch", ...files, "--out", "mixed", "--solutions", "--progress"]);
  expect(again.stdout).toMatch(/jobs +5 \(3 done earlier\)/);
  expect(again.stderr).toMatch(/5 of 5 jobs/);
  expect(written()).toBe(before);
  expect(JSON.parse(read("mixed/summary.json")).rows[2].objective).toBeCloseTo(6, 6);
});

test("a sweep crosses options with the keys of a design", () => {
  const { code, rows } = batch(
    "swept",
    loewner.file("bar.json", beam()),
    ...["--sweep", "loadCases[0].loads[0].force=[1,0],[2,0]"],
    ...["--sweep", "subjectTo.volumeFraction=0.25:0.25:0.5", "--sweep", "kernels=wasm"],
  );
  expect(code).toBe(0);
  // A pulled bar's compliance is F² L / (volume fraction).
  expect(rows.map((row) => row.objective)).toEqual([8, 4, 32, 16].map((c) => expect.closeTo(c, 4)));
  expect(rows.every((row) => row.kernels === "wasm")).toBe(true);
  expect(read("swept/summary.csv")).toMatch(/^bar.json,"\[2,0\]",0.5,wasm,optimal,/m);
  for (const key of ["subjectTo.volumeFracton", "constructor.x", "loadCases[3].weight"]) {
    expect(batch("unswept", "bar.json", "--sweep", `${key}=1`).rows[0]).toMatchObject({
      status: "failed",
      reason: expect.stringMatching(/did you mean "volumeFraction"|the design has no/),
    });
  }
});

test("a name like a formula stays text in the CSV, and a negative number stays a number", () => {
  const names = ['=1+1,"a"', "@x;=y"].map((name) => loewner.file(name, atLeast(-2)));
  batch("formula", ...names);
  const lines = read("formula/summary.csv").split("\n");
  expect(lines[1]).toMatch(/^"'=1\+1,""a""",optimal,-[12]/);
  expect(lines[2]).toMatch(/^"'@x;=y",optimal/);
});

test("a job takes its mesh along, but nothing from outside its folder", () => {
  mkdirSync(loewner.path("part"));
  const nodes = "*Node\n1,0,0\n2,2,0\n3,2,1\n4,0,1\n";
  loewner.file("part/nodes.inp", nodes);
  loewner.file("outer.inp", nodes);
  symlinkSync(loewner.path("outer.inp"), loewner.path("part/link.inp"));
  const loadCases = [{ loads: [{ where: { x: 2 }, force: [1, 0] }] }];
  const files = ["nodes.inp", "../outer.inp", loewner.path("outer.inp"), "link.inp"].map(
    (to, k) => {
      loewner.file(`part/${k}.inp`, `*Include, input=${to}\n*Element,type=CPS4\n1,1,2,3,4\n`);
      return loewner.file(`part/${k}.json`, beam({ mesh: { file: `./${k}.inp` }, loadCases }));
    },
  );
  const [inside, ...outside] = batch("meshes", ...files).rows;
  expect(inside.objective).toBeCloseTo(2 / 0.333, 4);
  for (const row of outside) expect(row.reason).toMatch(/outside the design's folder/);
});

const large = () =>
  loewner.file("large.json", beam({ mesh: { box: [2, 1], elements: [400, 200] } }));

test.each([
  [["--memory-limit", "30"], "stopped", /memory limit of 30 MB/],
  [["--time-limit", "1"], "time-limit", /limit of 1 s/],
])("a job past %j is stopped, and the next one runs", (flags, status, reason) => {
  const small = loewner.file("small.dat-s", atLeast(1));
  expect(batch(status, large(), small, "--workers", "1", ...flags).rows).toMatchObject([
    { status, reason: expect.stringMatching(reason) },
    { status: "optimal" },
  ]);
});

test("Ctrl-C leaves a summary of what is done", async () => {
  const words = [
    loewner.file("first.dat-s", atLeast(1)),
    large(),
    "--out",
    "cut",
    "--workers",
    "1",
  ];
  mkdirSync(loewner.path("cut/jobs"), { recursive: true });
  const child = loewner.start(["batch", ...words]);
  const ended = once(child, "exit");
  const isDone = () =>
    readdirSync(loewner.path("cut/jobs"), { recursive: true }).some((f) => f.endsWith("job.json"));
  while (child.exitCode === null && !isDone()) await setTimeout(20);
  child.kill("SIGINT");
  expect((await ended)[0]).toBe(4);
  expect(JSON.parse(read("cut/summary.json")).rows).toMatchObject([{ file: "first.dat-s" }]);
});

test.each([
  [[], /FILE... is missing/],
  [["a", "--sweep", "solver"], /--sweep needs KEY=VALUE/],
  [["a", "--sweep", "tolerance=1:0:2"], /must give 1 to 100000 values/],
  [["a", "--sweep", "x=1", "--sweep", "x=2"], /names x twice/],
  [["a", "--tolerance", "-1"], /--tolerance must be a positive number/],
])("%j is refused", (words, message) => {
  expect(loewner.run(["batch", ...words])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});
