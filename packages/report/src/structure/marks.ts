/** The outline, the supports, the masses and the loads of a body, and their keys in the legend. */
import { mix, OUTLINE, SERIES, SUPPORT } from "../colors.ts";
import { type Color, lines, polygon, type Shape, stroke, text } from "../picture.ts";
import type { Layer } from "./layer.ts";
import type { Key } from "./legend.ts";
import type { Body } from "./types.ts";
import { nodeAt, type Vector, type View } from "./view.ts";

const ARROW = 50;
const MOST_ARROWS = 12;

/** A support of so few marks is drawn in front of a solid, which could hide it altogether. */
const FEW_MARKS = 4;
const FRONT = 1e9;

/** At most so many of the nodes, `gap` pixels apart or more; a small patch gives its middle. */
function spaced(view: View, nodes: ArrayLike<number>, gap: number, most: number): Vector[] {
  const points = Array.from(nodes, (node) => nodeAt(view, node));
  if (points.length === 0) return [];
  const mean = (i: number) => points.reduce((sum, p) => sum + p[i], 0) / points.length;
  const middle: Vector = [mean(0), mean(1), mean(2)];
  const within = (p: Vector, q: Vector, reach: number) =>
    (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2 < reach ** 2;
  if (points.every((p) => within(p, middle, gap))) return [middle];
  points.sort((p, q) => Math.round(p[0]) - Math.round(q[0]) || p[1] - q[1]);
  for (let reach = gap; ; reach *= 1.5) {
    const chosen: Vector[] = [];
    for (const p of points) {
      if (chosen.findLast((q) => within(p, q, reach))) continue;
      if (chosen.push(p) > most) break;
    }
    if (chosen.length <= most) return chosen;
  }
}

/** A triangle with its tip at a point and its base `size` away along (dx, dy). */
const triangle = (x: number, y: number, dx: number, dy: number, size: number, spread = 0.6) => [
  x,
  y,
  x + size * (dx + spread * dy),
  y + size * (dy - spread * dx),
  x + size * (dx - spread * dy),
  y + size * (dy + spread * dx),
];

const supportColor = (sliding = false) => (sliding ? mix(SUPPORT, 0xffffff, 0.55) : SUPPORT);

/** The side of the picture along which all the points lie, as a direction out of the body. */
function outwards({ frame }: View, points: readonly Vector[]): number[] | undefined {
  const side = [3, 0, 2, 1].find((k) => points.every((p) => Math.abs(p[k % 2] - frame[k]) < 0.5));
  return side === undefined
    ? undefined
    : [
        [-1, 0],
        [0, -1],
        [1, 0],
        [0, 1],
      ][side];
}

const MASS_RADIUS = 6;
const MASS = 0xd1342f;

const disc = (x: number, y: number, radius: number) =>
  Array.from({ length: 16 }, (_, k) => (k * Math.PI) / 8).flatMap((turn) => [
    x + radius * Math.cos(turn),
    y + radius * Math.sin(turn),
  ]);

/** Adds the outline, the supports and the masses. */
export function addFrame(layer: Layer, view: View, body: Body): void {
  const { outline = [], supports = [] } = body;
  for (let k = 0; k + 1 < outline.length; k += 2) {
    const [a, b] = [nodeAt(view, outline[k]), nodeAt(view, outline[k + 1])];
    layer.add(stroke(a[0], a[1], b[0], b[1], 1), OUTLINE, Math.max(a[2], b[2]));
  }
  for (const { nodes, sliding } of supports) {
    const points = spaced(view, nodes, body.dimension === 2 ? 14 : 24, 160);
    const out = body.dimension === 2 ? outwards(view, points) : undefined;
    for (const [x, y, near] of points) {
      const mark = out ? triangle(x, y, out[0], out[1], 12) : triangle(x, y - 4, 0, 1, 10);
      const inFront = !out && (body.dimension === 2 || points.length <= FEW_MARKS);
      if (inFront) layer.add(triangle(x, y - 7, 0, 1, 14.5), 0xffffff, FRONT);
      layer.add(mark, supportColor(sliding), inFront ? FRONT : near + 1);
    }
  }
  for (const { nodes } of body.masses ?? []) {
    for (const [x, y] of spaced(view, nodes, 4 * MASS_RADIUS, MOST_ARROWS)) {
      layer.add(disc(x, y, MASS_RADIUS + 1.5), 0xffffff, FRONT);
      layer.add(disc(x, y, MASS_RADIUS), MASS, FRONT);
    }
  }
}

function arrow(
  x: number,
  y: number,
  dx: number,
  dy: number,
  length: number,
  color: Color,
): Shape[] {
  const shaft = [x, y, x + (length - 10) * dx, y + (length - 10) * dy];
  const head = triangle(x + length * dx, y + length * dy, -dx, -dy, 14, 0.42);
  return [lines([shaft], 0xffffff, 5), lines([shaft], color, 3), polygon(head, color)];
}

const loadNames = ({ loads = [] }: Body) => [...new Set(loads.map((load) => load.name ?? "load"))];

export function loadArrows(view: View, body: Body): Shape[] {
  const names = loadNames(body);
  const [left, top, right, bottom] = view.frame;
  return (body.loads ?? []).flatMap(({ nodes, force, name = "load" }) => {
    const [fx, fy] = view.direction(force);
    const size = Math.hypot(fx, fy);
    if (!(size > 0)) return [];
    const [dx, dy] = [fx / size, fy / size];
    const color = SERIES[names.indexOf(name) % SERIES.length];
    const points = spaced(view, nodes, 1.2 * ARROW, MOST_ARROWS);
    // A force that points into the body ends at its node, so that the arrow stays outside.
    const outward = points.reduce(
      (sum, [x, y]) => sum + dx * (2 * x - left - right) + dy * (2 * y - top - bottom),
      0,
    );
    const back = outward < -ARROW * points.length ? ARROW : 0;
    return points.flatMap(([x, y]) => arrow(x - back * dx, y - back * dy, dx, dy, ARROW, color));
  });
}

/** The three axes, in the corner of a picture of a solid. */
export function axisMarks(view: View): Shape[] {
  const [x, y] = [30, view.bottom - 40];
  return ["x", "y", "z"].flatMap((name, axis) => {
    const [dx, dy] = view.direction([0, 1, 2].map((i) => Number(i === axis)));
    return [
      lines([[x, y, x + 30 * dx, y + 30 * dy]], OUTLINE, 1.5),
      text(name, x + 43 * dx, y + 43 * dy + 4, "middle"),
    ];
  });
}

export function markKeys(body: Body): Key[] {
  const kinds = [...new Set(body.supports?.map((support) => support.sliding === true))];
  const mass: Key = {
    label: "mass",
    draw: (x, y) => [polygon(disc(x + 18, y, MASS_RADIUS), MASS)],
  };
  return [
    ...kinds.map(
      (sliding): Key => ({
        label: sliding ? "sliding support" : "support",
        draw: (x, y) => [polygon(triangle(x + 18, y - 6, 0, 1, 12), supportColor(sliding))],
      }),
    ),
    ...(body.masses?.length ? [mass] : []),
    ...loadNames(body).map(
      (label, k): Key => ({
        label,
        draw: (x, y) => arrow(x, y, 1, 0, 26, SERIES[k % SERIES.length]),
      }),
    ),
  ];
}
