import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  readCsdpSolution,
  readProblem,
  readSdpa,
  writeCsdpSolution,
  writeSdpa,
} from "@loewner/formats";
import { factoredMatrix, slackAt } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dataPath, hasData, references } from "../../../test/support/data.js";
import { bytesOf, problems, refusal, SDPA, spelledOut } from "./support.js";

const EXPECTED = {
  objective: [1],
  offset: 0,
  blocks: [
    { cone: "semidefinite", size: 2 },
    { cone: "diagonal", size: 1 },
  ],
  integers: [],
  constant: [[-2, -1, -1, -2], [-0.5]],
  matrices: [[[1, 0, 0, 1], [1]]],
};

const utf16 = (text) => Buffer.from(text, "utf16le");

describe("one problem, however it is written", () => {
  it.each(
    Object.entries({
      plain: SDPA,
      "no last line end": SDPA.trim(),
      "CR LF": SDPA.replaceAll("\n", "\r\n"),
      CR: SDPA.replaceAll("\n", "\r"),
      "tabs and blank lines": SDPA.replaceAll(" ", "\t").replaceAll("\n", " \n\n"),
      commas: SDPA.replaceAll(" ", ","),
      "byte-order mark and accents": `\ufeff" Kočvara\n${SDPA}`,
      "Latin-1 comment": Buffer.from(
        `* \xe9t\xe9\n${SDPA.replace("0.5", "0.50000000000000000001")}`,
        "latin1",
      ),
      "UTF-16": utf16(`\ufeff${SDPA}`),
      "UTF-16, big end first, unmarked": utf16(SDPA).swap16(),
      gzip: gzipSync(utf16(`\ufeff${SDPA}`)),
      "gzip in two members": Buffer.concat([gzipSync(SDPA.slice(0, 20)), gzipSync(SDPA.slice(20))]),
      labels: SDPA.replace("1\n2\n2 -1\n1\n", "1 = mDIM\n2 blocks\n(2, -1)=sizes\n* c\n{+1.}\n"),
      "header over several lines": SDPA.replace("2 -1", "2\n-1"),
      "Fortran exponents": SDPA.replace("0.5", "5.0D-01"),
      "indices as reals": SDPA.replace("0 1 1 2 1", "0.0 1.0 1.0e0 2.0 1"),
      "lower triangle": SDPA.replace("0 1 1 2 1", "0 1 2 1 1"),
      "both triangles": `${SDPA}0 1 2 1 1\n`,
      "a remark on integers": `* integer data\n* 1\n${SDPA}`,
      dense: "1\n2\n2 -1\n{1}\n{ { {2, 1}, {1, 2} }, {0.5} }\n{ { {1, 0}, {0, 1} }, {1} }\n",
      "dense without braces": "1\n2\n2 -1\n1\n2 1\n1 2\n0.5\n1 0\n0 1\n1\n",
      "dense, five numbers on each line": "1\n2\n2 -1\n1\n2 1 1 2 0.5\n1 0 0 1 1\n",
    }),
  )("%s", (_, source) => {
    expect(spelledOut(readProblem(source).problem)).toEqual(EXPECTED);
  });
});

describe("refusals name the file, the line and the cause", () => {
  it.each([
    [`${SDPA}1 1 1`, /line 12: the file is cut short/],
    [`${SDPA}1 1 1 2\n1 1 1 2 1`, /line 12: the line is incomplete/],
    [`${SDPA}1 1 1 3 1`, /line 12: the column index is 3.*from 1 to 2/],
    [`${SDPA}2 1 1 2 1`, /line 12: the matrix index is 2/],
    [`${SDPA}1 3 1 1 1`, /line 12: the block index is 3/],
    [`${SDPA}1 1 1.5 2 1`, /line 12: expected the row index as a whole number, found "1.5"/],
    [`${SDPA}1 1 1 2 NaN`, /line 12: .*finite number, found "NaN"/],
    [`${SDPA}1 1 1 2 1e999`, /line 12: .*finite number, found "1e999"/],
    [`${SDPA}1 1 1 2 1,5`, /line 12: unexpected "5"/],
    [`${SDPA}0 1 1 2 1`, /line 12: repeated entry: line 6.*--repeated-entries/],
    [`${SDPA}0 1 2 1 7`, /line 12: repeated entry: line 6 gives its mirror image another value/],
    [`${SDPA}*INTEGER\n*2`, /line 13: the index of an integer variable is 2/],
    [`${SDPA}*RANK1\n*1`, /line 13: .*rank-1/],
    [`${SDPA}*BINARY\n*1`, /line 13: the section \*BINARY is not supported/],
    ["1\n1\n-2\n1\n0 1 1 2 1", /line 5: block 1 is diagonal/],
    ["2\n1\n2\n1\n0 1 1 2 1", /line 4: the header declares 2 objective coefficients/],
    ["1\n1\n2 2\n1\n", /line 3: the header declares 1 block sizes, but this line has more/],
    ["1\n1\n2000000000\n1\n", /line 3: the problem is too large.*GB/],
    ["9000000\n1\n2\n1\n", /cannot hold 9000000 objective coefficients/],
    ["1\n1\n2\n1\n{{1,2},{3,4}}\n{{1,0},{0,1}}", /line 5: block 1 of matrix 0 is not symmetric/],
    ["1\n1\n2\n1\n{{1,2},{2,4}}\n{{1,0},{0", /line 6: the file is cut short/],
    [gzipSync(SDPA).subarray(0, 30), /damaged or cut short/],
    [gzipSync(SDPA, { level: 0 }).map((byte, k) => (k === 15 ? 50 : byte)), /wrong checksum/],
    ["", /empty/],
    ["hello", /line 1: the format is not SDPA/],
  ])("case %#", (source, cause) => {
    const message = refusal(() => readProblem(source, { name: "a.dat-s" }));
    expect(message).toMatch(/^a\.dat-s/);
    expect(message).toMatch(cause);
  });
});

it("adds or overwrites a repeated entry when told to", () => {
  const corner = (extra, repeatedEntries) =>
    spelledOut(readSdpa(SDPA + extra, { repeatedEntries })).constant[0][1];
  expect([corner("0 1 1 2 7", "add"), corner("0 1 1 2 7", "last")]).toEqual([-8, -7]);
  expect([corner("0 1 2 1 7", "add"), corner("0 1 2 1 7", "last")]).toEqual([-8, -7]);
  expect(corner("0 1 2 1 1", "add")).toBe(-1);
});

it.each(["*INTEGER\n*1", "*INTEGERS*\n*1", "* integer\n * 1 ", "*INTEGER 1"])(
  "reads the section %j",
  (section) => {
    expect([...readSdpa(SDPA + section).integers]).toEqual([0]);
  },
);

it("rounds every decimal number as the language does", () => {
  const digits = fc.stringMatching(/^[0-9]{1,25}$/);
  const spelling = fc.tuple(
    digits,
    digits,
    fc.integer({ min: -330, max: 120 }),
    fc.constantFrom("e", "E", "d", "D"),
  );
  fc.assert(
    fc.property(spelling, fc.boolean(), ([whole, part, exponent, mark], isSmall) => {
      const power = isSmall ? exponent % 20 : exponent;
      const [read] = readSdpa(`1\n1\n1\n${whole}.${part}${mark}${power}\n`).objective;
      expect(read).toBe(Number(`${whole}.${part}e${power}`));
    }),
    { numRuns: 2000 },
  );
});

it("rounds correctly on and beside the midpoint of two doubles", () => {
  const texts = fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.nat(12), fc.bigInt(-1n, 1n))
    .map(([k, halvings, nudge]) => {
      const digits = `${(2n * k + 1n) * 5n ** BigInt(halvings + 1) * 10n + nudge}`;
      return `${digits[0]}.${digits.slice(1)}e${digits.length - halvings - 3}`;
    });
  fc.assert(
    fc.property(texts, (text) => {
      expect(readSdpa(`1\n1\n1\n${text}\n`).objective[0]).toBe(Number(text));
    }),
    { numRuns: 1000 },
  );
});

it.each([false, true])("reads back exactly what it writes (dense: %s)", (dense) => {
  fc.assert(
    fc.property(problems(["semidefinite", "diagonal"]), (problem) => {
      const marked = { ...problem, integers: Int32Array.of(0) };
      expect(spelledOut(readSdpa(writeSdpa(marked, { dense })))).toEqual(spelledOut(marked));
    }),
  );
});

describe("indicator constraints", () => {
  // −3 ≤ x ≤ 4, and z = 1 implies 2 x ≥ 5.
  const bounded = "2\n1\n-3\n1 0\n1 1 1 1 2\n0 1 1 1 5\n-2 1 1 1 1\n1 1 2 2 -1\n0 1 2 2 -4\n";
  const lowerBound = "1 1 3 3 1\n0 1 3 3 -3\n";

  it("leave exactly the points that the implication allows", () => {
    const problem = readSdpa(bounded + lowerBound);
    expect([...problem.integers]).toEqual([1]);
    for (let z = -1; z <= 2; z++) {
      for (let x = -4; x <= 5; x += 0.5) {
        const isAllowed = x >= -3 && x <= 4 && (z === 0 || (z === 1 && 2 * x >= 5));
        expect(slackAt(problem, [x, z]).every((s) => s.every((v) => v >= 0))).toBe(isAllowed);
      }
    }
  });

  it("are refused by name where a bound is missing", () => {
    expect(refusal(() => readSdpa(bounded))).toMatch(
      /line 7: this indicator .* variable 1 needs a lower bound/,
    );
  });
});

describe("CSDP's solution format", () => {
  const problem = readSdpa(SDPA);
  const text =
    "3\n1 1 1 1 1\n1 1 1 2 -1\n1 1 2 2 1\n1 2 1 1 2.5\n2 1 1 1 0.5\n2 1 1 2 0.5\n2 1 2 2 0.5\n";

  it("is read and written", () => {
    const point = readCsdpSolution(bytesOf(text), problem);
    expect(point.slack.map((s) => [...s])).toEqual([[1, -1, -1, 1], [2.5]]);
    expect(point.dual.map((y) => [...y])).toEqual([[0.5, 0.5, 0.5, 0.5], [0]]);
    expect(writeCsdpSolution(problem, point)).toBe(text);
  });

  it("is written from a factor of Y as from the full matrices", () => {
    const n = 70;
    const diagonal = Array.from({ length: n }, (_, i) => `1 1 ${i + 1} ${i + 1} 1\n`);
    const large = readSdpa(`1\n1\n${n}\n1\n0 1 1 ${n} 2\n${diagonal.join("")}`);
    const r = Float64Array.from({ length: 2 * n }, (_, k) => (k % 7) - 3);
    const x = Float64Array.of(3);
    const written = writeCsdpSolution(large, { x, compactDual: [factoredMatrix(n, 2, r)] });
    const { slack, dual } = readCsdpSolution(written, large);
    const full = (entry) =>
      Array.from({ length: n * n }, (_, p) => entry(p % n, Math.floor(p / n)) + 0);
    expect([...dual[0]]).toEqual(full((i, j) => r[i] * r[j] + r[i + n] * r[j + n]));
    expect([...slack[0]]).toEqual(
      full((i, j) => (i === j ? 3 : Math.abs(i - j) === n - 1 ? -2 : 0)),
    );
  });

  it("is refused for another problem", () => {
    expect(refusal(() => readCsdpSolution("3 4\n", problem))).toMatch(/has 1 variables/);
    expect(refusal(() => readCsdpSolution("3\n2 1 3 3 1", problem))).toMatch(
      /line 2: the row index/,
    );
  });
});

describe.skipIf(!hasData)("public files", () => {
  const read = (...path) => readProblem(readFileSync(dataPath(...path))).problem;

  it("finds the integers of every dialect that marks some", () => {
    for (const { file, features } of references("dialects")) {
      expect(read("dialects", file).integers !== undefined, file).toBe(
        features.includes("INTEGER"),
      );
    }
  });

  it("reads SDPA's example alike in both formats", () => {
    const [dense, sparse] = ["dat", "dat-s"].map((end) => read("dialects", `sdpa_example1.${end}`));
    expect(spelledOut(dense)).toEqual(spelledOut(sparse));
  });

  it("refuses the malformed awkward files and no others", () => {
    const refused = readdirSync(dataPath("awkward")).filter((file) => {
      try {
        return file.endsWith(".dat-s") && !read("awkward", file);
      } catch (error) {
        return error.name === "InputError";
      }
    });
    const expected = references("awkward").filter(({ status }) => status === "refused");
    expect(refused).toEqual(expected.map(({ name }) => `${name}.dat-s`).sort());
  });
});
