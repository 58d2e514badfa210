import { readFileSync } from "node:fs";
import { readCbf, readProblem, writeCbf } from "@loewner/formats";
import { slackAt } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import { CBF, problems, refusal, spelledOut } from "./support.js";

const valuesAt = ({ problem }, x) =>
  slackAt(problem, x).map((s, b) => [problem.blocks[b].cone, ...s.map((value) => value + 0)]);

it("gives each constraint the value that the format defines", () => {
  const file = readProblem(CBF);
  expect(file).toMatchObject({ format: "cbf", sense: "maximize", problem: { offset: -3 } });
  expect([...file.problem.integers]).toEqual([0]);
  expect([...file.problem.objective]).toEqual([-1, 1, 0, -2, 0]);
  // x = (2, −3) and X = [10, 20; 20, 30].
  expect(valuesAt(file, [2, -3, 10, 20, 30])).toEqual([
    ["diagonal", 3, -(2 + 2 * 4 * 20 - 7)],
    ["semidefinite", 10, 20, 20, 30],
    ["zero", 10 + 30 - 2],
    ["second-order", 5, -3],
    ["semidefinite", 4, 2, 2, 1],
  ]);
});

it("takes the sections in any order", () => {
  const [version, ...rest] = CBF.split("\n\n");
  const reordered = [version, ...rest.reverse()].join("\n");
  expect(spelledOut(readCbf(reordered).problem)).toEqual(spelledOut(readCbf(CBF).problem));
});

it("writes matrix variables, the sense and the constant back", () => {
  const text = writeCbf(readCbf(CBF));
  expect(text).toMatch(/MAX.*PSDVAR\n1\n2\n.*OBJBCOORD\n3\n/s);
  const [before, after] = [readCbf(CBF), readCbf(text)];
  expect(after.problem.objective).toEqual(before.problem.objective);
  const x = [2, -3, 10, 20, 30];
  expect(valuesAt(after, x).sort()).toEqual(valuesAt(before, x).sort());
});

it("reads back exactly what it writes", () => {
  const cones = ["semidefinite", "diagonal", "zero", "second-order", "rotated-second-order"];
  const rows = (problem) => {
    const { constant, matrices, blocks } = spelledOut(problem);
    const describe = (b) =>
      constant[b].map((f, i) => `${blocks[b].cone} ${f} ${matrices.map((F) => F[b][i])}`);
    return blocks.flatMap((_, b) => describe(b)).sort();
  };
  fc.assert(
    fc.property(problems(cones), (problem) => {
      expect(rows(readCbf(writeCbf(problem)).problem)).toEqual(rows(problem));
    }),
  );
});

it.each([
  ["Q 2", "EXP 2", /line 30: exponential cones \(EXP\) are not supported/],
  ["Q 2", "@0:POW 2", /power cones/],
  ["INT\n", "PSDVARRANK1\n", /rank-1/],
  ["INT\n", "CHANGE\n", /sequences of problems/],
  ["VER\n3", "VER\n9", /line 3: the CBF version is 9/],
  ["MAX", "UP", /expected MIN or MAX/],
  ["5 4", "6 4", /line 26: CON declares 6, but its cones hold 5/],
  ["4 1 1", "4 2 1", /line 54: the variable index is 2/],
  ["4 1 1", "2 0 3", /line 54: repeated entry: line 53/],
  ["4 1 1", "4 1 inf", /finite number/],
  ["ACOORD\n3", "ACOORD\n4", /line 4 of the 4 that ACOORD declares, found "BCOORD"/],
  ["ACOORD\n3", "ACOORD\n2", /more lines than it declares/],
  ["0 1 1 1\n$", "", /cut short/],
  ["PSDVAR\n1\n2", "PSDVAR\n1\n2000000000", /too large/],
])("refuses %j changed to %j", (before, after, cause) => {
  expect(refusal(() => readCbf(CBF.replace(new RegExp(before), after)))).toMatch(cause);
});

describe.skipIf(!hasData)("public files", () => {
  it.each(references("conic").filter(({ file }) => file.endsWith(".cbf")))("$file", (row) => {
    const read = () => readProblem(readFileSync(dataPath("conic", row.file)));
    if (/EXP|POW|rank-1/.test(row.cones + row.note)) {
      expect(refusal(read)).toMatch(
        /(exponential cones|power cones|rank-1 constraints) .* not supported/,
      );
    } else {
      expect(read().sense).toMatch(row.sense);
      expect(read().problem.integers?.length ?? 0).toBe(Number(row.integers));
    }
  });
});
