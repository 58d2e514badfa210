import fc from "fast-check";
import { expect, test } from "vitest";
import { convergencePicture, directionsPicture, fieldPicture, toPng, toSvg } from "../src/index.ts";
import { decodePng, plate, texts } from "./support.js";

const [PALEST, DARKEST] = [0xfffffa, 0x101c50];
const field = (polygons, values, rest) => ({
  title: "Field",
  label: "trace",
  polygons,
  values,
  ...rest,
});
const render = (picture) => decodePng(toPng(picture));

test("each element gets its value's colour, with y upwards", () => {
  const { body, polygons } = plate(2, 2);
  // The body is 248 pixels square, from (76, 62).
  const { width, pixel } = render(
    fieldPicture(body, field(polygons, [5, 5, 5, 9]), { width: 400 }),
  );
  expect(width).toBe(400);
  expect([pixel(140, 250), pixel(260, 250), pixel(140, 120), pixel(260, 120)]).toEqual([
    PALEST,
    PALEST,
    PALEST,
    DARKEST,
  ]);
});

test("a distorted mesh finer than the pixels shows no seams, and its SVG stays small", () => {
  const { body, polygons } = plate(300, 60);
  body.coordinates = body.coordinates.map((x, k) => x + 0.2 * Math.sin(k * k));
  const picture = fieldPicture(body, field(polygons, Array(18000).fill(1), { range: [0, 1] }), {
    width: 400,
  });
  const { pixel } = render(picture);
  const seen = new Set();
  for (let x = 66; x < 334; x++) for (let y = 66; y < 112; y++) seen.add(pixel(x, y));
  expect([...seen]).toEqual([DARKEST]);
  expect(toSvg(picture).length).toBeLessThan(50_000);
});

test("the legend names the scale, the supports and each load case, and the arrow points its way", () => {
  const { body, polygons } = plate(2, 1);
  const marked = {
    ...body,
    supports: [{ nodes: [0, 3] }, { nodes: [1], sliding: true }],
    loads: [
      { nodes: [2], force: [0, -3], name: "snow" },
      { nodes: [5], force: [1, 0], name: "wind" },
    ],
  };
  const picture = fieldPicture(marked, field(polygons, [0, 1]), { width: 400 });
  expect(texts(picture)).toEqual([
    "trace",
    "0",
    "0.2",
    "0.4",
    "0.6",
    "0.8",
    "1",
    "support",
    "sliding support",
    "snow",
    "wind",
  ]);
  const { pixel, height } = render(picture);
  expect(pixel(338, 230)).toBe(0xd55e00);
  for (const shape of picture.shapes)
    if (shape.kind === "text") expect(shape.y).toBeLessThan(height);
});

test("every letter and digit has a picture of its own in a PNG", () => {
  const characters = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHJKLMNOPQRSTUVWXYZ0123456789.-+ 字"];
  const draw = (text) =>
    toPng({
      width: 20,
      height: 20,
      shapes: [{ kind: "text", text, x: 3, y: 15, anchor: "start" }],
    }).join();
  expect(new Set(characters.map(draw)).size).toBe(characters.length);
  expect(draw("é")).toBe(draw("e"));
});

test("a solid shows the three faces towards the eye, the top one lightest", () => {
  const coordinates = [0, 1].flatMap((z) => [0, 0, z, 1, 0, z, 1, 1, z, 0, 1, z]);
  const nodes = [0, 3, 2, 1, 4, 5, 6, 7, 0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 3, 0, 4, 7];
  const polygons = { start: [0, 4, 8, 12, 16, 20, 24], nodes, elements: Array(6).fill(0) };
  const picture = fieldPicture(
    { dimension: 3, coordinates },
    field(polygons, [0.6], { range: [0, 1] }),
    { width: 400 },
  );
  expect(picture.shapes[0].colors.length).toBe(3);
  const { pixel } = render(picture);
  const [top, front, side] = [pixel(200, 100), pixel(150, 220), pixel(280, 220)].map(
    (color) => color & 255,
  );
  expect(top).toBeGreaterThan(front);
  expect(front).toBeGreaterThan(side);
});

test("a material that is stiff along one direction is drawn along it", () => {
  const property = fc.property(fc.integer({ min: 0, max: 179 }), (degrees) => {
    const [c, s] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
    const mode = [c * c, s * s, Math.SQRT2 * c * s];
    const material = {
      title: "",
      centers: [0.5, 0.5],
      tensors: mode.flatMap((a) => mode.map((b) => a * b)),
    };
    const { points, colors } = directionsPicture(plate(1, 1).body, material).shapes[0];
    expect(colors.length).toBe(1);
    const [dx, dy] = [points[2] - points[0], points[1] - points[3]];
    expect(Math.abs(dx * c + dy * s) / Math.hypot(dx, dy)).toBeCloseTo(1, 10);
  });
  fc.assert(property, { numRuns: 20 });
});

test("errors are plotted on a logarithmic scale", () => {
  const history = [0, 1, 2].map((k) => ({
    iteration: k,
    objective: 3,
    infeasibility: 0,
    optimality: 100 ** -k,
  }));
  const picture = convergencePicture(history);
  const [, y0, , y1, , y2] = picture.shapes.find(
    (shape) => shape.color === 0xd55e00 && shape.paths[0].length === 6,
  ).paths[0];
  expect(y1 - y0).toBeGreaterThan(50);
  expect(y2 - y1).toBeCloseTo(y1 - y0, 10);
  expect(texts(picture)).toContain("1e-4");
});

test("any history gives a picture of finite places", () => {
  const state = fc.record({
    objective: fc.double(),
    infeasibility: fc.double(),
    optimality: fc.double(),
  });
  const property = fc.property(fc.array(state, { maxLength: 5 }), (states) => {
    const svg = toSvg(
      convergencePicture(states.map((each, iteration) => ({ ...each, iteration }))),
    );
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(property, { numRuns: 300 });
});

test("data that does not fit together is refused", () => {
  const { body, polygons } = plate(2, 1);
  expect(() => fieldPicture(body, field(polygons, [1]))).toThrow(/no value for element 1/);
  expect(() => fieldPicture(plate(1, 1).body, field(polygons, [1, 2]))).toThrow(/no node 4/);
  expect(() => fieldPicture(body, field(polygons, [1, 2]), { widht: 500 })).toThrow(
    /did you mean "width"/,
  );
  expect(() => directionsPicture(body, { centers: [0, 0], tensors: [1] })).toThrow(
    /9 tensor entries/,
  );
});
