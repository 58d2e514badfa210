import { gzipSync } from "node:zlib";
import { readCsdpSolution, readProblem, readSdpa, writeSdpa } from "@loewner/formats";
import { InputError } from "@loewner/linalg/input";
import { checkConicProblem, prepareNonlinear } from "@loewner/problem";
import fc from "fast-check";
import { expect, it } from "vitest";
import { matFile, PMI, SEDUMI } from "./mat-files.js";
import { bytesOf, CBF, SDPA } from "./support.js";

const TOKENS = [
  "0",
  "-1",
  "7",
  "99999999999",
  "1e400",
  "NaN",
  "\n",
  "{",
  "*",
  "-",
  "VAR",
  "\0",
  "é",
];

/** A few changes to some bytes: one replaced, a word put in, a run taken out, or the end cut off. */
const damaged = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(9), fc.nat(bytes.length), fc.nat(255)), { minLength: 1, maxLength: 4 })
    .map((changes) => {
      const result = [...bytes];
      for (const [kind, at, value] of changes) {
        if (kind < 5) result.splice(at, 1, value);
        else if (kind < 8) result.splice(at, value % 2, ...bytesOf(TOKENS[value % TOKENS.length]));
        else result.splice(at, kind === 8 ? value % 16 : Infinity);
      }
      return Uint8Array.from(result);
    });

/** Passes on what a reader gives, and lets only our own error through as a refusal. */
function survive(sample, read, inspect) {
  const outcomes = new Set();
  fc.assert(
    fc.property(damaged(typeof sample === "string" ? bytesOf(sample) : sample), (bytes) => {
      try {
        inspect(read(bytes));
        outcomes.add("read");
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.add("refused");
      }
    }),
    { numRuns: 1000 },
  );
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
}

function expectWellFormed(file) {
  if (file.kind === "nonlinear") prepareNonlinear(file);
  // The solvers' bound on the size of numbers is the one check that a reader may leave to them.
  else expect(() => checkConicProblem(withSmallNumbers(file.problem))).not.toThrow();
}

function withSmallNumbers({ objective, entries, ...rest }) {
  const small = (values) => values.map((value) => value / Number.MAX_VALUE);
  return {
    ...rest,
    objective: small(objective),
    entries: { ...entries, value: small(entries.value) },
  };
}

it.each([
  ["sparse SDPA", `${SDPA}-1 2 1 1 1\n*INTEGER\n*1\n`],
  ["dense SDPA", writeSdpa(readSdpa(SDPA), { dense: true })],
  ["gzip", gzipSync(SDPA)],
  ["CBF", CBF],
  ["SeDuMi", matFile(SEDUMI)],
  ["compressed SeDuMi", matFile(SEDUMI, { compress: true })],
  ["PENLAB", matFile({ pmidata: PMI })],
])("damaged %s gives a well-formed problem or our own error", (_, sample) => {
  survive(sample, readProblem, expectWellFormed);
});

it("a damaged solution gives a point or our own error", () => {
  const problem = readSdpa(SDPA);
  const read = (bytes) => readCsdpSolution(bytes, problem);
  survive("3\n1 1 1 2 -1\n2 2 1 1 0.5\n", read, ({ x }) => expect(x[0]).not.toBeNaN());
});
