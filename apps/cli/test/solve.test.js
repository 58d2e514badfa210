import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { nativeStatus } from "@loewner/linalg";
import { describe, expect, it } from "vitest";
import { hasProgram } from "../../../test/support/data.js";
import { example, useCommand } from "./support.js";

const { run, json, start, path, file } = useCommand();
const PENTAGON = example("pentagon.dat-s");
const ROOT_5 = expect.closeTo(Math.sqrt(5), 6);

/** The maximum cut bound of a ring, which takes long enough to interrupt. */
function ring(n) {
  const nodes = Array.from({ length: n }, (_, k) => k + 1);
  const entries = nodes.flatMap((i) => [`${i} 1 ${i} ${i} 1`, `0 1 ${i} ${(i % n) + 1} -1`]);
  return [n, 1, n, nodes.map(() => 1).join(" "), ...entries, ""].join("\n");
}

describe("solve", () => {
  it("prints one JSON object, and nothing else when piped", () => {
    const result = json(["solve", PENTAGON]);
    expect(result).toMatchObject({
      code: 0,
      stderr: "",
      status: "optimal",
      objective: ROOT_5,
      solver: "ipm",
    });
    expect(result.x).toHaveLength(6);
    expect(result.dimacs.map((error) => Math.abs(error) <= 1e-7)).toEqual(Array(6).fill(true));
    expect(result.iterations * result.seconds).toBeGreaterThan(0);
    expect(result.kernels).toMatch(/^(native|wasm)$/);
  });

  it.skipIf(!nativeStatus().available)("finds the native kernels when its output is piped", () => {
    expect(json(["solve", PENTAGON, "--kernels=native"])).toMatchObject({ kernels: "native" });
  });

  it("prints the result for a reader, and the table on standard error", () => {
    const { stdout, stderr } = run(["solve", PENTAGON, "--progress", "--kernels=wasm"]);
    expect(stdout).toMatch(/^status +optimal\nobjective +2\.23606\d+\n.*on wasm kernels/s);
    expect(stderr).toMatch(/iter +objective.*\n +0 .*\n +1 /);
  });

  it("reads compressed standard input", () => {
    expect(json(["solve", "-"], { input: gzipSync(readFileSync(PENTAGON)) }).objective).toEqual(
      ROOT_5,
    );
  });

  it.each([
    ["1\n1\n-2\n1\n0 1 1 1 1\n1 1 1 1 1\n1 1 2 2 -1\n", [], "infeasible", 3],
    ["1\n1\n-1\n-1\n1 1 1 1 1\n", [], "unbounded", 3],
    [ring(9), ["--max-iterations", "2"], "iteration-limit", 4],
    [ring(9), ["--time-limit", "0"], "time-limit", 4],
  ])("ends case %# with its status and exit code", (input, flags, status, code) => {
    expect(json(["solve", "-", ...flags], { input })).toMatchObject({
      status,
      code,
      reason: expect.any(String),
    });
  });

  it("writes a report in which the file's name stays text", () => {
    run(["solve", file("<b>&.dat-s", readFileSync(PENTAGON)), "--report", "page.html"]);
    const page = readFileSync(path("page.html"), "utf8");
    expect(page).toMatch(/2\.23606.*<svg/s);
    expect(page).toContain(".dat-s");
    expect(page).not.toContain("<b>&");
  });

  it("still writes its results after Ctrl-C", async () => {
    const child = start([
      "solve",
      file("ring", ring(401)),
      "--solver",
      "ipm",
      "--json",
      "--progress",
      "--kernels",
      "wasm",
      "--solution",
      "ring.sol",
    ]);
    child.stderr.once("data", () => child.kill("SIGINT"));
    const [chunks, [code]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
    const { status, x } = JSON.parse(chunks.join(""));
    expect({ code, status }).toEqual({ code: 4, status: "stopped" });
    expect(readFileSync(path("ring.sol"), "utf8").split("\n", 1)).toEqual([x.join(" ")]);
  });
});

describe("solution files", () => {
  it.each(["p.sol", "p.json", "p.sol.gz"])(
    "%s passes the check, and restarts at the optimum",
    (name) => {
      run(["solve", PENTAGON, "--solution", name]);
      expect(json(["check", PENTAGON, name])).toMatchObject({
        code: 0,
        status: "optimal",
        objective: ROOT_5,
      });
      expect(json(["solve", PENTAGON, "--start", name])).toMatchObject({
        status: "optimal",
        iterations: 0,
      });
      if (name.endsWith("gz"))
        expect(String(gunzipSync(readFileSync(path(name))))).toMatch(/^2\.236/);
      expect(readdirSync(path(".")).filter((each) => each.endsWith(".tmp"))).toEqual([]);
    },
  );

  it("check tells feasible from optimal, and both from wrong", () => {
    const check = (text) => json(["check", PENTAGON, "-"], { input: text });
    expect(check("5 0 0 0 0 0")).toMatchObject({ code: 0, status: "feasible", objective: 5 });
    expect(check("[2, 0, 0, 0, 0, 0]")).toMatchObject({ code: 4, status: "failed" });
    expect(check("5 0 0 0 0 0\n2 1 1 1 1")).toMatchObject({ code: 4, dualObjective: 1 });
    expect(check("\n").stderr).toMatch(/the file is empty/);
    expect(check('{"x": [5, 0, 0, 0, 0, 0],\n}').stderr).toMatch(/line 2: .* not valid JSON/);
    expect(check("5 0 0")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/6 variables.*has 3/),
    });
  });

  it.skipIf(!hasProgram("csdp"))("CSDP and loewner accept each other's", () => {
    const csdp = (...words) =>
      spawnSync("csdp", ["plain", ...words], { cwd: path("."), encoding: "utf8" });
    file("plain", readFileSync(PENTAGON));
    // CSDP perturbs its objective by default, and then takes no step from a feasible start.
    file("param.csdp", "perturbobj=0\n");
    run(["solve", "plain", "--tolerance", "1e-4", "--solution", "ours.sol"]);
    const [cold, warm] = [csdp("theirs.sol"), csdp("again.sol", "ours.sol")];
    expect(warm.stdout).toMatch(/Success: SDP solved\s+Primal objective value: 2\.23606/);
    expect(warm.stdout.match(/Iter:/g).length).toBeLessThan(cold.stdout.match(/Iter:/g).length);
    expect(json(["check", "plain", "theirs.sol"])).toMatchObject({
      status: "optimal",
      objective: ROOT_5,
    });
    expect(json(["solve", "plain", "--start", "theirs.sol"]).iterations).toBe(0);
  });
});

it("converts through every conic format, to the same optimum", () => {
  let last = PENTAGON;
  for (const name of ["a.cbf", "b.dat", "c.mat", "d.cbf.gz", "e.dat-s"]) {
    expect(run(["convert", last, name]).code).toBe(0);
    last = name;
  }
  expect(json(["solve", last])).toMatchObject({ status: "optimal", objective: ROOT_5 });
});

it("info names the kernels and the threads", () => {
  expect(json(["info", "--kernels", "wasm", "--threads", "3"])).toMatchObject({
    kernels: "wasm",
    threads: 3,
    advice: expect.stringContaining("faster"),
  });
});

it("help lists the commands and their flags", () => {
  expect(run(["--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("convert") });
  expect(run(["solve", "--help"]).stdout).toContain("--direction nt|hkm|dual-hkm|aho");
});

it.each([
  [["slove"], /unknown command "slove"; did you mean "loewner solve"/],
  [["solve"], /FILE is missing/],
  [["solve", "absent"], /cannot read absent: there is no such file/],
  [["solve", "."], /it is a folder/],
  [["solve", PENTAGON, "--tol", "1"], /did you mean --tolerance/],
  [["solve", PENTAGON, "--tolerance", "-1"], /--tolerance must be a positive number, not "-1"/],
  [["solve", PENTAGON, "--solution", "--json"], /--solution needs a value/],
  [["solve", PENTAGON, "--direction", "up"], /--direction must be one of nt/],
  [["solve", PENTAGON, "--solver", "ipm", "--hessian", "implicit"], /"hessian" .* does not apply/],
  [["solve", PENTAGON, "--solution", "no/such/folder"], /cannot write no\/such\/folder/],
  [["convert", "self.cbf", "self.cbf"], /it is the input/],
  [["convert", PENTAGON, "out.xyz"], /does not tell the format/],
])("refuses %j with exit code 2 and one line", (words, cause) => {
  file("self.cbf", "");
  const { code, stdout, stderr } = run(words);
  expect({ code, stdout, lines: stderr.trim().split("\n").length }).toEqual({
    code: 2,
    stdout: "",
    lines: 1,
  });
  expect(stderr).toMatch(cause);
});
