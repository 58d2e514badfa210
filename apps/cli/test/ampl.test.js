import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HS71, KNAPSACK } from "../../../packages/formats/test/nl-samples.js";
import { useCommand } from "./support.js";

const { run, json, file, path } = useCommand();

/** Reads a .sol file as a modelling system does. */
function readSol(name) {
  const [message, rest] = readFileSync(path(name), "utf8").split("\n\nOptions\n");
  const lines = rest.trim().split("\n");
  const code = Number(/^objno \d+ (\d+)$/.exec(lines.pop())[1]);
  const numbers = lines.map(Number);
  const [, duals, , values] = numbers.splice(0, numbers[0] + 5).slice(-4);
  expect(numbers.length).toBe(duals + values);
  return { message, code, duals: numbers.slice(0, duals), x: numbers.slice(duals) };
}

const near = (values) => values.map((value) => expect.closeTo(value, 5));

test("answers AMPL: a stub, and options in the environment", () => {
  file("hs.nl", HS71);
  const env = { ...process.env, loewner_options: "outlev 1 tol=1e-8" };
  const { code, stderr } = run(["hs", "-AMPL"], { env });
  expect([code, /infeasibility/.test(stderr)]).toEqual([0, true]);
  expect(readSol("hs.sol")).toEqual({
    message: expect.stringMatching(/^Loewner \d.*locally-optimal; objective 17\.01401/),
    code: 1,
    duals: near([0.5522937, -0.1614686]),
    x: near([1, 4.7429996, 3.82115, 1.3794083]),
  });
});

test("answers Pyomo and JuMP: a file name, and options that prevail over the environment", () => {
  const env = { ...process.env, loewner_options: "max_iterations=500" };
  const words = [path(file("model.pyomo.nl", HS71)), "-AMPL", "maxIterations=1", "time_limit=60"];
  expect(run(words, { env }).code).toBe(0);
  expect(readSol("model.pyomo.sol").code).toBe(400);
});

test("gives integer answers, and tells of infeasibility in the file and not by the exit code", () => {
  expect(run([file("k.nl", KNAPSACK), "-AMPL"]).code).toBe(0);
  expect(readSol("k.sol")).toMatchObject({ code: 0, x: [4, 0] });
  expect(run([file("none.nl", KNAPSACK.replace("1 24", "2 40")), "-AMPL"]).code).toBe(0);
  expect(readSol("none.sol").code).toBe(200);
});

test("refuses a bad option by name, and writes no solution", () => {
  const { code, stderr } = run([file("bad.nl", HS71), "-AMPL", "timelimt=5"]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('did you mean "time_limit"')]);
  expect(existsSync(path("bad.sol"))).toBe(false);
});

test("solve and check agree on a .nl file, and messages use the names beside it", () => {
  const solved = json(["solve", file("c.nl", HS71), "--solution", "c.json"]);
  expect(solved.objective).toBeCloseTo(17.0140173, 5);
  expect(json(["check", "c.nl", "c.json"]).status).toBe("locally-optimal");
  file("crossed.col", "width\nheight\ndepth\nspeed\n");
  expect(run(["solve", file("crossed.nl", HS71.replace("0 1 5", "0 6 5"))]).stderr).toMatch(
    "width",
  );
});

test("a round trip through CBF keeps the sense, the integers and the optimum", () => {
  expect(run(["convert", file("there.nl", KNAPSACK), "between.cbf"]).code).toBe(0);
  expect(run(["convert", "between.cbf", "back.nl"]).code).toBe(0);
  expect(json(["solve", "back.nl"])).toMatchObject({ status: "optimal", objective: 20, x: [4, 0] });
});
