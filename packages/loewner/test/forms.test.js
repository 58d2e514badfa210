import { convertProblem } from "@loewner/formats";
import { dimacsErrors, dualProblem, schurOrders } from "@loewner/problem";
import { EntryList, innerProducts, slackAt, zeroBlocks } from "@loewner/problem/toolkit";
import fc from "fast-check";
import { checkSolution, readProblem, solve } from "loewner";
import { describe, expect, it } from "vitest";

const CONES = ["semidefinite", "diagonal", "zero", "second-order", "rotated-second-order"];

/** A point inside each cone; for equalities, `free`. */
function interior(blocks, free) {
  return zeroBlocks(blocks).map((values, b) => {
    const { cone, size } = blocks[b];
    if (cone === "semidefinite") return values.map((_, k) => (k % (size + 1) === 0 ? 2 : 0.25));
    return values.map((_, k) => (cone === "zero" ? free : cone === "diagonal" || k === 0 ? 3 : 1));
  });
}

/**
 * Problems with an optimum, since both sides get an interior point. Most rows hold one variable,
 * with any coefficient and shift, so the dual form has rows of both kinds and free variables.
 */
const solvable = fc
  .record({
    blocks: fc.array(
      fc.record({ cone: fc.constantFrom(...CONES), size: fc.integer({ min: 2, max: 3 }) }),
      { minLength: 1, maxLength: 3 },
    ),
    draws: fc.array(fc.integer({ min: 0, max: 59 }), { minLength: 200, maxLength: 200 }),
  })
  .map(({ blocks: drawn, draws }) => {
    const variables = 5;
    const blocks = [...drawn, { cone: "semidefinite", size: 3 }];
    let used = 0;
    const draw = (n) => (draws[used++ % draws.length] + used) % n;
    const list = new EntryList();
    const rows = blocks.flatMap(({ cone, size }, b) =>
      Array.from({ length: size * size }, (_, k) => [b, k % size, Math.floor(k / size)]).filter(
        ([, i, j]) => i === j || (cone === "semidefinite" && i > j),
      ),
    );
    for (const [b, i, j] of rows) {
      for (let terms = 1 + (draw(3) >> 1); terms > 0; terms--) {
        list.add(1 + draw(variables), b, i, j, [1, -1, 2, 0.5][draw(4)]);
      }
    }
    const shape = { kind: "conic", objective: new Float64Array(variables), blocks };
    const linear = { ...shape, entries: list.toEntries() };
    const [image, slack] = [slackAt(linear, [1, -1, 2, 0, 1]), interior(blocks, 0)];
    for (const [b, i, j] of rows) {
      const at = blocks[b].cone === "semidefinite" ? i + j * blocks[b].size : i;
      list.add(0, b, i, j, image[b][at] - slack[b][at]);
    }
    const objective = innerProducts(linear, interior(blocks, -1)).slice(1);
    return { ...shape, objective, offset: draw(3), entries: list.toEntries() };
  });

const near = (value) => expect.closeTo(value, 3);

describe("the dual form", () => {
  it("gives the problem's own optimum and residuals", () => {
    fc.assert(
      fc.property(solvable, (problem) => {
        const [primal, dual] = ["primal", "dual"].map((form) => solve(problem, { form }));
        expect(dual).toMatchObject({ status: "optimal", objective: near(primal.objective) });
        expect(Math.max(...dimacsErrors(problem, dual).map(Math.abs))).toBeLessThanOrEqual(1e-7);
        expect(solve(dualProblem(problem)).objective).toEqual(near(-primal.objective));
        expect(solve(problem, { form: "dual", start: dual, tolerance: 1e-5 }).iterations).toBe(0);
      }),
      { numRuns: 30 },
    );
  });

  /** Over x ≥ 0 in CBF's terms: a cost, and equalities a·x + b = 0. */
  const standardForm = (sense, cost, rows) => {
    const list = (keyword, lines) => `${keyword}\n${lines.length}\n${lines.join("\n")}\n`;
    return readProblem(
      `VER\n1\nOBJSENSE\n${sense}\nVAR\n${cost.length} 1\nL+ ${cost.length}\nCON\n${rows.length} 1\nL= ${rows.length}\n` +
        list(
          "OBJACOORD",
          cost.map((c, j) => `${j} ${c}`),
        ) +
        list(
          "ACOORD",
          rows.flatMap(([a], i) => a.map((value, j) => `${i} ${j} ${value}`)),
        ) +
        list(
          "BCOORD",
          rows.map(([, b], i) => `${i} ${b}`),
        ),
    );
  };

  it.each(["primal", "dual"])("states the file's own status, sense and evidence (%s)", (form) => {
    const values = [];
    const monitor = ({ objective }) => void values.push(objective);
    const best = solve(standardForm("MAX", [1, 3], [[[1, 2], -4]]), { form, monitor });
    expect(best).toMatchObject({ status: "optimal", objective: near(6), dualObjective: near(6) });
    expect([...best.x, values.at(-1)]).toEqual([near(0), near(2), near(6)]);

    const open = solve(standardForm("MAX", [1, 0], [[[1, -1], -4]]), { form });
    expect(open.status).toBe("unbounded");
    expect([open.x[0] - open.x[1], ...open.ray]).toEqual([near(4), near(1), near(1)]);

    // The second has an improving ray too, so its dual is infeasible as well.
    for (const cost of [
      [1, 1, 1],
      [0, 0, -1],
    ]) {
      const file = standardForm("MIN", cost, [[[1, 1, 0], 4]]);
      const { status, x, certificate } = solve(file, { form });
      expect(status).toBe("infeasible");
      expect([...innerProducts(file.problem, certificate)]).toEqual([1, 0, 0, 0].map(near));
      expect(checkSolution(file, { x, dual: certificate }).status).toBe("infeasible");
    }
  });

  it("leaves one unknown for each equality of a standard form", () => {
    const { problem } = standardForm("MIN", Array(50).fill(1), [[Array(50).fill(2), -4]]);
    expect(schurOrders(problem)).toEqual({ primal: 51, dual: 1 });
  });
});

it.each(["sdpa", "sdpa-dense", "cbf", "sedumi"])("conversion to %s keeps the optimum", (to) => {
  const choices = [fc.constantFrom("minimize", "maximize"), fc.constantFrom("auto", "dual")];
  fc.assert(
    fc.property(solvable, ...choices, (problem, sense, form) => {
      const file = { kind: "conic-file", format: "cbf", fullMatrices: [], sense, problem };
      const { content, negated, notes } = convertProblem(file, { to, form });
      expect(solve(readProblem(content)).objective).toEqual(
        near((negated ? -1 : 1) * solve(file).objective),
      );
      expect(notes.join().includes("negative")).toBe(negated);
      if (form === "auto" && sense === "minimize") expect(negated).toBe(false);
    }),
    { numRuns: 15 },
  );
});
