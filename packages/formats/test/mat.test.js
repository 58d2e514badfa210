import { readdirSync, readFileSync } from "node:fs";
import { fromFileOrder, readProblem, toFileOrder } from "@loewner/formats";
import { slackAt } from "@loewner/problem/toolkit";
import { describe, expect, it } from "vitest";
import { dataPath, hasData } from "../../../test/support/data.js";
import { matFile, PMI, SEDUMI } from "./mat-files.js";
import { refusal } from "./support.js";

const { A, ...rest } = SEDUMI;
const At = A.sparse[0].map((_, j) => A.sparse.map((row) => row[j]));

it.each([
  ["plain", matFile(SEDUMI)],
  ["compressed", matFile(SEDUMI, { compress: true })],
  ["big end first", matFile(SEDUMI, { little: false })],
  ["with a dense At", matFile({ At, ...rest })],
  ["with At under the name A", matFile({ A: At, ...rest })],
  ["inside a structure", matFile({ note: { complex: true }, model: SEDUMI })],
])("reads SeDuMi's problem, %s", (_, bytes) => {
  const file = readProblem(bytes);
  const own = [1, 2, 3, 4, 5, 6, 6, 7];
  const x = fromFileOrder(file, own);
  expect([...toFileOrder(file, x)]).toEqual(own);
  expect(x.reduce((sum, value, k) => sum + value * file.problem.objective[k], 0)).toBe(
    2 + 3 + 5 - 12,
  );
  expect(slackAt(file.problem, x).map((s, b) => [file.problem.blocks[b].cone, ...s])).toEqual([
    ["diagonal", 2],
    ["second-order", 3, 4],
    ["semidefinite", 5, 6, 6, 7],
    ["zero", 1 + 5 + 7 - 4, 4 + 9 + 9 - 5],
  ]);
});

it("reads PENLAB's polynomial matrix inequality", () => {
  const problem = readProblem(matFile({ pmidata: PMI }));
  const x = Float64Array.of(2, 5);
  expect(problem.objective.value(x)).toBe(2 - 5 + (2 * 4 + 2 * 10) / 2);
  expect([[...problem.start], [...problem.lower], problem.constraints.upper]).toEqual([
    [0.5, 1],
    [-Infinity, 0],
    4,
  ]);
  const [{ pattern, values }] = problem.matrixInequalities;
  const out = new Float64Array(3);
  values(x, out);
  const entries = Array.from(out, (value, k) => [pattern.row[k] + pattern.column[k], value]);
  expect(entries.sort()).toEqual([
    [0, -9],
    [1, 2],
    [2, 75],
  ]);
  expect(problem.convex).toBe(false);
});

const withCones = (K) => matFile({ ...SEDUMI, K: { ...SEDUMI.K, ...K } });
const withTerm = (midx, Q) => matFile({ d: { ...PMI, A: { cell: [{ midx, Q: { cell: [Q] } }] } } });
const nested = (depth) => (depth === 0 ? 1 : { cell: [nested(depth - 1)] });

it.each([
  [matFile({}, { version: 0x200 }), /MATLAB 7\.3/],
  [
    Buffer.from([0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 65, 0, 0, 0]),
    /MATLAB 4/,
  ],
  ["# Created by Octave 9", /Octave/],
  [matFile(SEDUMI).subarray(0, 300), /cut short, in the variable at byte/],
  [matFile({ F: 1, G: 2 }), /neither SeDuMi.*variables are: F, G/],
  [matFile({ one: PMI, two: PMI }), /several problems \(one, two\)/],
  [matFile({ ...SEDUMI, b: [[1, 2, 3]] }), /b is 1 × 3, but it must be a vector of length 2/],
  [matFile({ ...SEDUMI, b: [[1], [Number.NaN]] }), /b\(2, 1\) is NaN/],
  [matFile({ ...SEDUMI, c: { complex: true } }), /c is complex/],
  [withCones({ s: 3 }), /A is 2 × 8, but the cones of K hold 13/],
  [withCones({ s: 2e9 }), /too large/],
  [withCones({ q: 1.5 }), /K\.q holds 1\.5/],
  [withCones({ scomplex: 1 }), /K\.scomplex asks for complex/],
  [withCones({ ep: 1 }), /K\.ep asks for an exponential/],
  [withTerm(3, 1), /d\.A\{1\}\.midx holds 3, which is out of range/],
  [
    withTerm(1, [
      [0, 1],
      [2, 0],
    ]),
    /d\.A\{1\}\.Q\{1\} is not symmetric/,
  ],
  [matFile({ deep: nested(40) }), /nest deeper than the limit/],
])("refuses case %#", (bytes, cause) => {
  expect(refusal(() => readProblem(bytes))).toMatch(cause);
});

describe.skipIf(!hasData)("public files", () => {
  it("reads every BMI and PMI of PENLAB", () => {
    const files = readdirSync(dataPath("control/penlab")).filter((file) => /^[bp]mi/.test(file));
    const counts = files.map(
      (file) =>
        readProblem(readFileSync(dataPath("control/penlab", file))).matrixInequalities.length,
    );
    expect(Math.min(...counts)).toBeGreaterThan(0);
    expect(counts[files.indexOf("bmi_f4e.mat")]).toBe(4);
  });
});
