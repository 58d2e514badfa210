import { createKernels, defaultKernels, sparseToDense } from "@loewner/linalg";
import { conicProblem } from "@loewner/problem";
import fc from "fast-check";
import { inverse, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { randomNumbers, randomSymmetric } from "../../../test/support/conic.js";
import {
  addCongruenceDiagonal,
  BlockMap,
  BlockPattern,
  ImplicitSchur,
  SchurComplement,
  SparseBlocks,
} from "../src/index.ts";
import { makePlan } from "../src/plan.ts";
import { squaresOf } from "../src/squares.ts";

const square = (n, values) => Matrix.from1DArray(n, n, [...values]);
const inner = (a, b) => Matrix.mul(a, b).sum();
const kernels = defaultKernels();

/** The shapes of data that the formulas tell apart. */
const shapes = {
  dense: (n, random) => square(n, randomSymmetric(n, random)),
  scattered: (n, random) => square(n, randomSymmetric(n, random, 4 / (n * n))),
  single: (n, random) => Matrix.zeros(n, n).set(0, 0, random()),
  rankOne(n, random) {
    const b = Matrix.columnVector(Array.from({ length: n }, () => Math.max(0, random())));
    return b.mmul(b.transpose()).mul(-2);
  },
  arrow(n, random) {
    const k = Math.floor(Math.abs(random()) * n);
    const half = Matrix.zeros(n, n).setRow(k, Array.from({ length: n }, random));
    return half.add(half.transpose());
  },
};

/** Shapes of low rank on a few rows. `bar` is a difference: it maps a constant vector to zero. */
const local = {
  bar(n, random) {
    const i = Math.floor(Math.abs(random()) * (n - 4));
    const [c, s] = [2 + random(), random()].map((entry) => Math.round(64 * entry) / 64);
    const b = Matrix.zeros(n, 1).setSubMatrix([[c], [s], [-c], [-s]], i, 0);
    return b.mmul(b.transpose());
  },
  hollow(n, random) {
    const [i, entry] = [Math.floor(Math.abs(random()) * (n - 1)), random()];
    return Matrix.zeros(n, n)
      .set(i, i + 1, entry)
      .set(i + 1, i, entry);
  },
  twoBars: (n, random) => local.bar(n, random).sub(local.bar(n, random)),
};
const allShapes = { ...shapes, ...local };

/** `layout[b][i]` is the shape of variable i in block b, or nothing. */
function instance(seed, n, layout) {
  const random = randomNumbers(seed);
  const f = layout.map((row) => row.map((shape) => (shape ? allShapes[shape](n, random) : null)));
  const constant = Matrix.eye(n);
  const constraints = f.map((coefficients) => ({ cone: "semidefinite", coefficients, constant }));
  const map = new BlockMap(conicProblem({ objective: layout[0].map(() => 1), constraints }));
  const [u, v] = [0, 1].map(() => Float64Array.from(randomSymmetric(n, random)));
  return { n, f, map, u, v };
}

function byDefinition({ n, f, map, u, v }) {
  const h = Matrix.zeros(map.variables, map.variables);
  for (const block of f) {
    for (const [j, fj] of block.entries()) {
      const t = fj && square(n, u).mmul(fj).mmul(square(n, v));
      for (const [i, fi] of block.entries()) if (t && fi) h.set(i, j, h.get(i, j) + inner(fi, t));
    }
  }
  return h;
}

function build(schur, { f, u, v }) {
  schur.clear();
  for (const b of f.keys()) schur.addCongruence(b, u, v, 2);
  const h = schur.finish();
  return "columnStart" in h ? sparseToDense(h) : h;
}

function expectLowerTriangle({ rows, values }, expected) {
  let worst = 0;
  for (let j = 0; j < rows; j++) {
    for (let i = j; i < rows; i++) {
      worst = Math.max(worst, Math.abs(values[i + j * rows] - expected.get(i, j)));
    }
  }
  expect(worst).toBeLessThan(1e-11 * (1 + expected.norm()));
}

const shape = fc.constantFrom(undefined, ...Object.keys(shapes));
const row = fc.array(shape, { minLength: 11, maxLength: 11 });
const instances = fc
  .tuple(fc.nat(), fc.integer({ min: 2, max: 30 }), fc.array(row, { minLength: 1, maxLength: 3 }))
  .map((parameters) => instance(...parameters));

describe("the Schur complement", () => {
  it("equals ⟨Fᵢ, U Fⱼ V⟩ for any mix of data, and so does its diagonal", () => {
    const property = fc.property(instances, (given) => {
      const expected = byDefinition(given).mul(2);
      expectLowerTriangle(build(new SchurComplement(given.map), given), expected);
      const diagonal = new Float64Array(11);
      for (const b of given.f.keys()) {
        addCongruenceDiagonal(given.map, b, [given.u, given.v], 2, diagonal, kernels);
      }
      for (const [i, value] of diagonal.entries()) expect(value).toBeCloseTo(expected.get(i, i), 8);
    });
    fc.assert(property, { numRuns: 60 });
  });

  it("uses all three formulas in one block, on one thread or two", () => {
    const layout = ["dense", "rankOne", "single"].flatMap((name, k) =>
      Array([40, 455, 5][k]).fill(name),
    );
    const given = instance(3, 60, [layout, layout.toReversed()]);
    const { memberStart, factoredStart, pairsStart } = makePlan(given.map, kernels);
    const ranges = [memberStart[0], factoredStart[0], pairsStart[0], memberStart[1]];
    expect(new Set(ranges).size).toBe(4);

    const single = build(new SchurComplement(given.map), given);
    const t = square(60, given.u).mmul(given.f[0][7]).mmul(square(60, given.v));
    const t2 = square(60, given.u).mmul(given.f[1][7]).mmul(square(60, given.v));
    for (let i = 7; i < 500; i += 13) {
      const expected = 2 * (inner(given.f[0][i], t) + inner(given.f[1][i], t2));
      expect(single.values[i + 7 * 500]).toBeCloseTo(expected, 8);
    }
    const team = new SchurComplement(given.map, { kernels: createKernels({ threads: 2 }) });
    expect(team.matrix.values.buffer).toBeInstanceOf(SharedArrayBuffer);
    const expected = square(500, single.values).transpose();
    for (let round = 0; round < 8; round++) expectLowerTriangle(build(team, given), expected);
    team.dispose();
  });

  it("gives the size of its terms: its diagonal, were U and V positive and diagonal", () => {
    const property = fc.property(instances, (given) => {
      const schur = new SchurComplement(given.map);
      build(schur, given);
      const onDiagonal = (entry, p) => (p % (given.n + 1) === 0 ? Math.abs(entry) : 0);
      const expected = byDefinition({
        ...given,
        u: given.u.map(onDiagonal),
        v: given.v.map(onDiagonal),
      });
      for (const [i, size] of schur.termSizes().entries()) {
        expect(size).toBeCloseTo(2 * expected.get(i, i), 8);
      }
    });
    fc.assert(property, { numRuns: 10 });
  });

  it("is sparse where the blocks form a chain", () => {
    const chain = (b) => Array.from({ length: 60 }, (_, i) => (i >= b && i < b + 3 ? "dense" : ""));
    const given = instance(
      4,
      3,
      Array.from({ length: 58 }, (_, b) => chain(b)),
    );
    const schur = new SchurComplement(given.map);
    expect(schur.matrix.values).toHaveLength(60 + 59 + 58);
    expectLowerTriangle(build(schur, given), byDefinition(given).mul(2));
  });

  it("follows values that change on the same pattern", () => {
    const given = instance(5, 12, [["rankOne", "dense", "arrow", "rankOne", "scattered"]]);
    const schur = new SchurComplement(given.map, { varying: true });
    const { value } = given.map.problem.entries;
    value.set(value.map((entry) => entry ** 3 + entry));
    for (const f of given.f[0]) f.apply((i, j) => f.set(i, j, f.get(i, j) ** 3 + f.get(i, j)));
    expectLowerTriangle(build(schur, given), byDefinition(given).mul(2));
  });

  it("adds Aᵀ (D + w wᵀ) A for a vector block, with short rows and long ones", () => {
    const random = randomNumbers(6);
    const a = Matrix.zeros(200, 90);
    a.apply((r, i) => a.set(r, i, r % 4 > 0 || i % 40 === 0 ? random() : 0));
    const constraints = [{ cone: "second-order", coefficients: a.transpose().to2DArray() }];
    const schur = new SchurComplement(
      new BlockMap(conicProblem({ objective: a.getRow(0), constraints })),
    );
    const [d, w] = [0, 1].map(() => Float64Array.from({ length: 200 }, random));
    schur.clear();
    schur.addDiagonal(0, d);
    schur.addRankOne(0, w, 3);
    const e = Matrix.columnVector([...w])
      .mmul(Matrix.rowVector([...w]))
      .mul(3)
      .add(Matrix.diag([...d]));
    expectLowerTriangle(schur.finish(), a.transpose().mmul(e).mmul(a));
  });
});

it("multiplies within a block's pattern", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 5, max: 60 }), (seed, n) => {
    const { map, u, v } = instance(seed, n, [Array(20).fill("scattered")]);
    const pattern = new BlockPattern(map, 0, kernels);
    const [d, t, out] = [0, 1, 2].map(() => new Float64Array(n * n));
    map.apply(Float64Array.from({ length: 20 }, randomNumbers(seed)), 1, d);
    const product = square(n, u).mmul(square(n, d)).add(square(n, v)).mmul(square(n, v));
    pattern.multiply(u, d, t, v);
    pattern.symmetricProduct(t, v, out, true);
    for (const [p, entry] of d.entries()) {
      const [i, j] = [p % n, Math.floor(p / n)];
      if (entry === 0 || i < j) continue;
      expect(out[p]).toBeCloseTo((product.get(i, j) + product.get(j, i)) / 2, 9);
    }
  });
  fc.assert(property, { numRuns: 20 });
});

describe("data as sums of squares", () => {
  it("reproduces any small matrix, and a bar by one square", () => {
    const names = fc.constantFrom("dense", "scattered", "arrow", ...Object.keys(local));
    const property = fc.property(
      fc.nat(),
      fc.integer({ min: 5, max: 12 }),
      names,
      (seed, n, name) => {
        const { f, map } = instance(seed, n, [[name]]);
        const { entries } = map.problem;
        const squares = squaresOf(entries, { from: n, to: entries.value.length });
        const rest = f[0][0].clone();
        for (const { weight, index, value } of squares) {
          const a = Matrix.zeros(n, 1);
          for (const [k, i] of index.entries()) a.set(i, 0, value[k]);
          rest.sub(a.mmul(a.transpose()).mul(weight));
        }
        expect(rest.norm()).toBeLessThan(1e-13);
        const rank = { bar: 1, hollow: 2 }[name];
        if (rank) expect(squares).toHaveLength(rank);
      },
    );
    fc.assert(property, { numRuns: 200 });
  });

  it("gives the same Schur complement, beside full matrices and in sparse storage", () => {
    const property = fc.property(fc.nat(), fc.nat(3), fc.boolean(), (seed, full, apart) => {
      const own = Array.from({ length: 43 }, (_, i) => {
        if (i % 9 === 4 && i < 9 * full) return "dense";
        return { 0: "hollow", 20: "twoBars" }[i] ?? "bar";
      });
      const others = Array(apart ? 60 : 0).fill("");
      const given = instance(seed, 17, [[...own, ...others]]);
      expect(makePlan(given.map, kernels).bySquares[0]).toBe(1);
      const schur = new SchurComplement(given.map);
      expect("columnStart" in schur.matrix).toBe(apart);
      expectLowerTriangle(build(schur, given), byDefinition(given).mul(2));
    });
    fc.assert(property, { numRuns: 10 });
  });

  it("loses the digits of one factor, not of both, to a large part that the data ignore", () => {
    const given = instance(7, 30, [Array(80).fill("bar")]);
    const [u, v] = [given.u, given.v].map((a) => a.map((entry) => entry + 1e7));
    const { values } = build(new SchurComplement(given.map), { ...given, u, v });
    const expected = byDefinition(given).mul(2);
    const errors = values.map((h, p) => {
      const [i, j] = [p % 80, Math.floor(p / 80)];
      return i < j ? 0 : Math.abs(h - expected.get(i, j));
    });
    expect(Math.max(...errors)).toBeLessThan(1e-8 * expected.norm());
  });
});

it("multiplies by the Schur complement without forming it", () => {
  const property = fc.property(instances, (given) => {
    const implicit = new ImplicitSchur(given.map, kernels);
    for (const b of given.f.keys()) implicit.addCongruence(b, given.u, given.v, 2);
    const [x, out] = [Float64Array.from({ length: 11 }, randomNumbers(1)), new Float64Array(11)];
    implicit.multiply(x, out);
    const expected = byDefinition(given).mmul(Matrix.columnVector([...x]));
    for (const [i, value] of out.entries()) expect(value).toBeCloseTo(2 * expected.get(i, 0), 7);
  });
  fc.assert(property, { numRuns: 15 });
});

it("forms S⁻¹ and sym(A D S⁻¹) from the sparse factor of S", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 5, max: 40 }), (seed, n) => {
    const { map, u } = instance(seed, n, [Array(15).fill("scattered")]);
    const sparse = new SparseBlocks(map, { squares: 2, storage: "sparse" });
    const [block] = sparse.blocks;
    const x = Float64Array.from({ length: 15 }, randomNumbers(seed));
    const [[s, fullS], [d, fullD]] = [-30, 1].map((weight) =>
      [sparse.map, map].map((own) => {
        const values = new Float64Array(own.length);
        own.apply(x, weight, values);
        return values;
      }),
    );
    const [a, out] = block.squares;
    const distance = (expected) => square(n, out).sub(expected).norm();
    expect(block.factor(s.map((entry) => -entry))).toBe(false);
    expect(block.factor(s)).toBe(true);
    block.invert(out);
    const sInverse = inverse(square(n, fullS));
    expect(distance(sInverse)).toBeLessThan(1e-13);

    a.set(u);
    block.multiply([[a, d]], new Float64Array(d.length));
    block.combine(out, [1, a], [0, a], 2);
    const product = square(n, u).mmul(square(n, fullD)).mmul(sInverse);
    expect(distance(square(n, u).add(product).add(product.transpose()))).toBeLessThan(1e-12);
    sparse.dispose();
  });
  fc.assert(property, { numRuns: 20 });
});
