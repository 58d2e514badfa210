import fc from "fast-check";
import { expect, it } from "vitest";
import { readCsdpSolution, writeCsdpSolution } from "../src/index.ts";
import { TextBuffer } from "../src/text-buffer.ts";

const text = (buffer) => String.fromCharCode(...buffer.take());

it("writes whole numbers as the language does", () => {
  const buffer = new TextBuffer(25);
  const whole = fc.oneof(fc.nat(10_100), fc.nat());
  const property = fc.property(whole, (k) => {
    buffer.integer(k);
    return text(buffer) === String(k);
  });
  fc.assert(property, { numRuns: 5000, examples: [[0], [999], [1000], [10_000], [100_000_005]] });
});

it("writes numbers that read back exactly", () => {
  const buffer = new TextBuffer(25);
  const exponent = fc.integer({ min: -32, max: 20 });
  const digits = fc.integer({ min: -2e9, max: 2e9 });
  const ordinary = fc.tuple(digits, exponent).map(([a, e]) => (a / 7e8) * 10 ** e);
  const nearPower = fc
    .tuple(fc.integer({ min: -3, max: 3 }), exponent)
    .map(([k, e]) => Number(`1e${e}`) * (1 + k * Number.EPSILON));
  const property = fc.property(fc.oneof(ordinary, nearPower, fc.double({ noNaN: true })), (x) => {
    buffer.number(x);
    return Number(text(buffer)) === x;
  });
  fc.assert(property, { numRuns: 50_000 });
});

it("keeps a large block of a solution through a file", () => {
  const n = 120;
  const none = new Int32Array(0);
  const problem = {
    kind: "conic",
    objective: Float64Array.of(1),
    blocks: [{ cone: "semidefinite", size: n }],
    entries: { matrix: none, block: none, row: none, column: none, value: new Float64Array(0) },
  };
  const y = new Float64Array(n * n).map((_, p) => Math.sin((p % n) * Math.floor(p / n)) / 1e3);
  const point = { x: Float64Array.of(0.1), dual: [y] };
  expect(readCsdpSolution(writeCsdpSolution(problem, point), problem).dual[0]).toEqual(y);
});
