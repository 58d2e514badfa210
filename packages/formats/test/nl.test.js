import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { checkDerivatives, Model, toNonlinear } from "@loewner/model";
import { valuesAt } from "@loewner/model/graph";
import { InputError } from "@loewner/problem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import {
  amplOptions,
  convertProblem,
  readNl,
  readProblem,
  writeNl,
  writeSol,
} from "../src/index.ts";
import { binarySample, HS71, KNAPSACK, nlFile } from "./nl-samples.js";

const valuesOf = ({ graph, objective, constraints }, x) => [
  ...valuesAt(graph, [objective, ...constraints.nodes], x),
];
const withObjective = (expression) => nlFile({ n: 2 }, `O0 0; ${expression}; b; 3; 3`);

test("reads functions, bounds, the start and defined variables", () => {
  const problem = readNl(HS71);
  expect(valuesOf(problem, [1, 2, 3, 4])).toEqual([27, 24, 30]);
  expect([...problem.start]).toEqual([1, 5, 5, 1]);
  expect([...problem.constraints.lower, ...problem.constraints.upper]).toEqual([
    25,
    40,
    Infinity,
    40,
  ]);
  expect([problem.lower[3], problem.upper[3], problem.sense]).toEqual([1, 5, "minimize"]);
});

test.each([
  ["CRLF", HS71.replaceAll("\n", "\r\n")],
  ["CR", HS71.replaceAll("\n", "\r")],
  ["blank lines and indents", `\n${HS71.replaceAll("\n", " \n\n\t")}`],
  ["no last line end", HS71.trimEnd()],
  ["UTF-16", Buffer.from(`\ufeff${HS71}`, "utf16le")],
  ["gzip", gzipSync(`\ufeff${HS71.replace("comment", "café")}`)],
])("reads a file with %s", (_, source) => {
  expect(valuesOf(readProblem(source), [1, 2, 3, 4])).toEqual([27, 24, 30]);
});

test.each([true, false])("reads binary files, little-endian: %s", (littleEndian) => {
  const problem = readProblem(binarySample(littleEndian));
  expect(valuesOf(problem, [1, 2])).toEqual([70009]);
  expect([...problem.lower, ...problem.upper]).toEqual([-Infinity, 1, 2, 1]);
});

test.each([
  ["o1; o3; v0; v1; o16; v0", 7 / -2 + 7],
  ["o5; n2; v1", 0.25],
  ["o4; v0; v1", 1],
  ["o55; v0; v1", -3],
  ["o6; v1; v0", 0],
  ["o0; o11; 3; v0; v1; n0; o12; 1; v0", 5],
  ["o0; o13; o3; o2; n7; v0; n49; o14; o3; v1; n4", 1],
  ["o42; o0; v0; n93", 2],
  ["o48; v0; v1", Math.atan2(7, -2)],
  ["o35; o21; o29; v0; n0; o34; o28; v1; n0; o15; v1; o43; v1", 2],
  ["o35; o20; o24; v0; v1; o22; v0; v1; n1; o35; o30; v0; v1; n2; n3", 2],
  ["o64; 3; n-1; n-1; n2; n5; n10; v0", 30],
  ["o64; 3; n-1; n-1; n2; n5; n10; v1", -1],
  ["o54; 0", 0],
])("evaluates %s at (7, −2), and writes it again", (expression, expected) => {
  const problem = readNl(withObjective(expression));
  expect(valuesOf(problem, [7, -2])[0]).toBeCloseTo(expected, 13);
  expect(valuesOf(readNl(writeNl(problem)), [7, -2])[0]).toBeCloseTo(expected, 13);
});

test("finds the integers in each group of variables", () => {
  const counts = { n: 10, nonlinear: "4 6 2", discrete: "1 2 1 1 1" };
  const problem = readNl(nlFile(counts, `O0 0; n0; b${"; 3".repeat(10)}`));
  expect([...problem.integers]).toEqual([1, 3, 5, 7, 8, 9]);
  expect([problem.lower[7], problem.upper[7], problem.upper[8]]).toEqual([0, 1, Infinity]);
});

test("takes names from .col and .row files, and the objective that is asked for", () => {
  const named = readNl(KNAPSACK, {
    columnNames: "a\r\nb['two words']\r\n",
    rowNames: "wood\niron\nprofit\n",
  });
  expect([named.nameOf(1), named.constraints.nameOf(1)]).toEqual(["b['two words']", "iron"]);
  expect(() => readNl(KNAPSACK, { name: "k.nl", columnNames: "a" })).toThrow(
    "k.col has 1 names, but there are 2",
  );
  const two = nlFile({ n: 1, objectives: 2 }, "O0 0; v0; O1 1; n4; b; 3");
  expect(valuesOf(readNl(two, { objective: 2 }), [0])).toEqual([4]);
  expect(readNl(two, { objective: 0 }).objective).toBeUndefined();
  expect(() => readNl(two, { objective: 3 })).toThrow("no objective 3");
});

test("reads and writes an expression 100,000 levels deep", () => {
  const problem = readNl(withObjective(`${"o15; ".repeat(100_000)}v0`));
  expect(valuesOf(readNl(writeNl(problem)), [-4, 0])).toEqual([4]);
});

test.each([
  [withObjective("o74; 2; v0; v1"), 'line 12: the operator "alldiff" (o74) is not supported'],
  [withObjective("o99; v0"), "unknown operator o99"],
  [
    nlFile({ n: 1 }, "F0 1 -1 gsl_erf; O0 0; f0 1; v0; b; 3"),
    'the imported function "gsl_erf" is not supported',
  ],
  [
    HS71.replace("\n 2 1\t", "\n 2 1 1 0 0 0\t"),
    "line 3: complementarity constraints are not supported",
  ],
  [HS71.replace("2 25", "5 1 2"), "complementarity"],
  [HS71.replace("4 2 1 0 0", "4 2 1 0 0 1"), "logical constraints"],
  [`${HS71}S0 1 sosno\n0 1\n`, "special ordered sets"],
  [withObjective("v2"), "the variable is 2, which is out of range"],
  [withObjective("nNaN"), 'a constant as a finite number, found "NaN"'],
  [withObjective("n1,5"), 'found "1,5"'],
  [HS71.replace("o2\nv0\nv3", "v4"), "defined variable 4 is used before"],
  [HS71.replace("C1", "C0"), "constraint 0 is given twice"],
  [HS71.replace("4 2 1 0 0", "2000000000 2 1 0 0"), "exceed the limit"],
  [HS71.replace("4 2 1 0 0", "4000000 2 1 0 0"), "cannot hold 4000000 variables"],
  [KNAPSACK.replace("0 2 0 0 0", "0 3 0 0 0"), "do not fit the 2 variables"],
  ["3\n1\n", 'expected "g" or "b"'],
])("refusal %#", (source, message) => {
  expect(() => readNl(source, { name: "p.nl" })).toThrow(message);
});

test("a file that is cut short anywhere is refused", () => {
  for (const whole of [Buffer.from(HS71.trimEnd()), binarySample(true)]) {
    for (let length = 0; length < whole.length; length++) {
      expect(() => readNl(whole.subarray(0, length)), `${length} bytes`).toThrow(InputError);
    }
  }
});

test("a damaged file gives a problem or our own error", () => {
  const samples = [Buffer.from(HS71), Buffer.from(KNAPSACK), binarySample(true)];
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(..."0123456789ovnVCOb-\n ").map((c) => c.charCodeAt(0)),
  );
  const damage = fc.array(fc.tuple(fc.nat(1000), fc.nat(2), fc.array(byte, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  fc.assert(
    fc.property(fc.constantFrom(...samples), damage, (sample, changes) => {
      const bytes = [...sample];
      for (const [at, removed, added] of changes)
        bytes.splice(at % bytes.length, removed, ...added);
      try {
        const problem = readNl(Uint8Array.from(bytes));
        toNonlinear(problem);
        writeNl(problem);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 3000 },
  );
});

test("writing moves integers to where the format wants them, and says so", () => {
  const model = new Model();
  model.scalar("count", { integer: true, upper: 9 });
  model.scalar("price", { start: 3 });
  model.scalar("gear", { integer: true });
  model.scalar("speed");
  const power = model.expression`exp(gear * speed)`;
  model.maximize`${power} + 2 * count + 1`;
  model.subjectTo`limit: ${power}^2 - price <= 4`;
  const { content, companions, notes } = convertProblem(model.flatten(), { to: "nl" });
  expect(companions).toEqual({ col: "speed\ngear\nprice\ncount\n", row: "limit\nobjective\n" });
  expect(notes[0]).toMatch("another order");
  const again = readNl(content);
  expect([[...again.integers], again.upper[3], again.start[2], again.sense]).toEqual([
    [1, 3],
    9,
    3,
    "maximize",
  ]);
  expect(valuesOf(again, [0, 1, 5, 7])).toEqual([16, -4]);
  model.subjectTo`[count, 0; 0, price] ⪰ 0`;
  expect(() => writeNl(model.flatten())).toThrow("cannot hold a matrix inequality");
  expect(() => convertProblem(readNl(HS71), { to: "cbf" })).toThrow("cannot hold this problem");
});

test("a .sol file repeats the options, then gives multipliers, values and the result's code", () => {
  const result = {
    status: "time-limit",
    reason: "two\n\nlines",
    objective: 20,
    x: [4, 0],
    multipliers: { constraints: [0.5, 0] },
  };
  expect(writeSol(readNl(KNAPSACK), result).replaceAll("\n", ";")).toBe(
    "Loewner: time-limit; objective 20; two lines;;Options;3;1;1;0;2;2;2;2;0.5;0;4;0;objno 0 401;",
  );
  const withTolerance = readNl(KNAPSACK.replace("g3 1 1 0", "g3 1 3 0 0.25"));
  const none = { status: "infeasible", objective: Number.NaN, x: [Number.NaN, 0] };
  expect(writeSol(withTolerance, none).replaceAll("\n", ";")).toMatch(
    "Options;5;1;3;0;2;0;2;0;0.25;objno 0 200;",
  );
});

test("options come as name=value or name value", () => {
  expect(amplOptions(["a=1 b = 'x y'\nc 3", "d=-4"])).toEqual([
    ["a", "1"],
    ["b", "x y"],
    ["c", "3"],
    ["d", "-4"],
  ]);
  expect(amplOptions([" "])).toEqual([]);
  expect(() => amplOptions(["quick", "a=1"])).toThrow('"quick" needs a value');
});

describe.skipIf(!hasData)("the public files", () => {
  test.each(["nlp", "minlp"])(
    "all of %s have their listed sizes, and the small ones right derivatives",
    (set) => {
      for (const { file, variables, constraints, discrete, sense } of references(set)) {
        const problem = readNl(readFileSync(dataPath(set, file)), { name: file });
        const sizes = [
          problem.variables.length,
          problem.constraints.nodes.length,
          problem.integers.length,
        ];
        expect(sizes, file).toEqual([variables, constraints, discrete].map(Number));
        expect(problem.sense, file).toMatch(sense);
        if (sizes[0] <= 30) expect(checkDerivatives(toNonlinear(problem)).errors, file).toEqual([]);
      }
    },
  );
});
