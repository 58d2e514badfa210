import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { beam, useCommand } from "./support.js";

const loewner = useCommand();

test("--json prints the fixed names, and --out gets every file", () => {
  const result = loewner.json(["design", loewner.file("beam.json", beam()), "--out", "deep/out"]);
  expect(result).toMatchObject({
    code: 0,
    status: "optimal",
    objective: expect.closeTo(70.909771, 4),
    compliances: [expect.closeTo(70.909771, 4)],
    volume: expect.closeTo(0.666, 6),
    elements: 72,
    iterations: expect.any(Number),
    seconds: expect.any(Number),
    solver: "fmo",
    kernels: expect.any(String),
  });
  const pictures = ["convergence", "directions", "material"].flatMap((name) => [
    `${name}.png`,
    `${name}.svg`,
  ]);
  expect(readdirSync(loewner.path("deep/out")).sort()).toEqual(
    [...pictures, "checkpoint.bin", "design.vtu", "report.html", "result.json"].sort(),
  );
  const stored = JSON.parse(readFileSync(loewner.path("deep/out/result.json")));
  expect([stored.version, stored.objective, stored.traces.length]).toEqual([
    1,
    result.objective,
    72,
  ]);
});

test("a killed run leaves earlier results whole, and resumes", async () => {
  loewner.run(["design", loewner.file("small.json", beam()), "--out", "killed"]);
  const read = (name) => readFileSync(loewner.path(`killed/${name}`));
  const [earlier, checkpoint] = [read("result.json"), read("checkpoint.bin")];
  const words = [
    "design",
    loewner.file("large.json", beam({ mesh: { box: [2, 1], elements: [60, 30] } })),
    "--out",
    "killed",
  ];
  const refused = loewner.run([...words, "--resume"]);
  expect(refused).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/checkpoint.bin: .*another problem/),
  });

  const child = loewner.start(words);
  const ended = once(child, "exit");
  while (child.exitCode === null && read("checkpoint.bin").equals(checkpoint)) await setTimeout(2);
  child.kill("SIGKILL");
  await ended;
  expect(read("result.json").equals(earlier)).toBe(true);

  const resumed = loewner.json([...words, "--resume", "--progress"]);
  expect(resumed).toMatchObject({ code: 0, status: "optimal", elements: 1800 });
  expect(Number.parseInt(resumed.stderr.split("\n")[1], 10)).toBeGreaterThan(0);
}, 60_000);

test("a limit exits 4 with its results, and a finished run resumes at its end", () => {
  const words = ["design", loewner.file("limit.json", beam()), "--out", "limit", "--resume"];
  const first = loewner.json([...words, "--max-iterations", "3"]);
  expect(first).toMatchObject({
    code: 4,
    status: "iteration-limit",
    stderr: expect.stringMatching(/from the beginning/),
  });
  const second = loewner.json(words);
  expect(second.code).toBe(0);
  expect(loewner.json(words)).toMatchObject({ code: 0, iterations: second.iterations });
}, 60_000);

test("a mesh file is found beside the design, and its inverted element is named", () => {
  mkdirSync(loewner.path("part"));
  loewner.file("part/a.inp", "*Node\n1,0,0\n2,2,0\n3,2,1\n4,0,1\n*Element,type=CPS4\n17,1,2,4,3\n");
  const file = loewner.file("part/a.json", beam({ mesh: { file: "a.inp" } }));
  const { code, stderr } = loewner.run(["design", file, "--out", "never"]);
  expect([code, existsSync(loewner.path("never"))]).toEqual([2, false]);
  expect(stderr).toMatch(/part\/a.json: mesh: a.inp: element 17 at \(1, 0.5\) is inverted/);
});

test("--sdpa writes a problem that solve brings to the same optimum", () => {
  expect(
    loewner.run(["design", "-", "--sdpa", "beam.dat-s", "--form", "dual"], { input: beam() }).code,
  ).toBe(0);
  expect(loewner.json(["solve", "beam.dat-s"]).objective).toBeCloseTo(-70.909771, 3);
});

test.each([
  [["--resume"], /--resume needs --out/],
  [["--out", "usage.json"], /needs a folder/],
  [["--sdpa", "a.dat-s", "--json"], /--json does not apply/],
])("%j is refused", (flags, message) => {
  const { code, stderr } = loewner.run(["design", loewner.file("usage.json", beam()), ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
