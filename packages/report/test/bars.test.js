import { expect, test } from "vitest";
import { barsPicture, toPng } from "../src/index.ts";
import { decodePng, texts } from "./support.js";

const [WHITE, BLUE, RED, PURPLE] = [0xffffff, 0x0072b2, 0xc1272d, 0x7b4f9d];

/** Four level bars, from the top down, at the heights 62, 131, 200 and 269 of the picture. */
const body = { dimension: 2, coordinates: [3, 2, 1, 0].flatMap((y) => [0, y, 4, y]) };
const bars = { title: "Bars", nodes: [0, 1, 2, 3, 4, 5, 6, 7], sizes: [4, 1, 4, 0] };

test("colour shows the sign of a bar's forces, and width the root of its section", () => {
  const forces = [
    [1, -1, 1, 0],
    [2, 0, -1, 0],
  ];
  const picture = barsPicture(body, { ...bars, forces }, { width: 400 });
  const { pixel } = decodePng(toPng(picture));
  expect([62, 131, 200, 269].map((y) => pixel(200, y))).toEqual([BLUE, RED, PURPLE, WHITE]);
  expect([pixel(200, 64), pixel(200, 133)]).toEqual([BLUE, WHITE]);
  expect(texts(picture)).toEqual(["section 4", "tension", "compression", "either"]);
});

test("lists of unequal length are refused", () => {
  expect(() => barsPicture(body, { ...bars, forces: [[1]] })).toThrow(/4 bars need/);
});
