import fc from "fast-check";
import { readDesign } from "loewner/design";
import { expect, test } from "vitest";
import { designFileOf, designText, lattice, place } from "../src/sketch.ts";

const EMPTY = { model: "free", width: 1, height: 0.75, fineness: 4, share: 0.5, separate: false };

test("the supports of the design file hold exactly the marked points", () => {
  const points = lattice(EMPTY);
  const click = fc.tuple(
    fc.constantFrom("support", "roller", "load", "erase"),
    fc.constantFrom(...points),
  );
  const within = (span, value) =>
    Array.isArray(span) ? span[0] <= value && value <= span[1] : span === value;
  const property = fc.property(fc.array(click, { maxLength: 40, size: "max" }), (clicks) => {
    const marks = clicks.reduce((so, [tool, at]) => place(so, tool, at), []);
    const { supports } = readDesign(designText(designFileOf({ ...EMPTY, marks })));
    for (const [x, y] of points) {
      const held = supports.filter(({ where }) => within(where.x, x) && within(where.y, y));
      const kind = marks.find(({ at }) => at[0] === x && at[1] === y)?.kind;
      const axes = Math.max(0, ...held.map(({ fix }) => fix.length));
      expect(axes).toBe({ support: 2, roller: 1 }[kind] ?? 0);
    }
  });
  fc.assert(property);
});
