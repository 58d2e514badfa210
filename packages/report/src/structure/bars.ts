import { InputError } from "@loewner/linalg/input";
import { mix, OUTLINE } from "../colors.ts";
import { type Color, type Picture, polygon, rectangle, stroke } from "../picture.ts";
import { compose } from "./compose.ts";
import { Layer } from "./layer.ts";
import type { Bars, Body, PictureOptions } from "./types.ts";
import { createView, nodeAt, type Vector, type View } from "./view.ts";

const COLORS = { tension: 0x0072b2, compression: 0xc1272d, either: 0x7b4f9d, "no force": OUTLINE };
type State = keyof typeof COLORS;

/** Bars below this share of the greatest size are left out, and forces below it count as none. */
const FAINTEST = 1e-5;
/** In pixels. Thinner bars are drawn at this width, and paler. */
const THINNEST = 1;
/** In 3D a bar is drawn in pieces, so that it passes rightly before and behind the others. */
const PIECES = 8;

const greatest = (values: ArrayLike<number>) =>
  Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The state of each bar. A load case that barely strains a bar does not change its colour. */
function statesOf({ sizes, forces = [] }: Bars): State[] {
  const least = FAINTEST * 0.01 * greatest(forces.map(greatest));
  return Array.from(sizes, (_, e) => {
    const own = forces.map((force) => force[e]);
    const slight = Math.max(least, 0.01 * greatest(own));
    const [pulled, pushed] = [1, -1].map((sign) => own.some((force) => sign * force > slight));
    if (pulled) return pushed ? "either" : "tension";
    return pushed ? "compression" : "no force";
  });
}

/** The width of the thickest bar: narrow enough for the short bars to stay apart. */
function widest(view: View, lengths: number[]): number {
  const median = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 0;
  return Math.max(4, Math.min(view.width / 60, median / 7));
}

function addBar(layer: Layer, a: Vector, b: Vector, width: number, color: Color, pieces: number) {
  const at = (share: number) => a.map((value, i) => value + Math.min(1, share) * (b[i] - value));
  for (let k = 0; k < pieces; k++) {
    // The pieces overlap, lest a seam show.
    const [from, to] = [at(k / pieces), at((k + 1.1) / pieces)];
    layer.add(
      stroke(from[0], from[1], to[0], to[1], width),
      color,
      from[2] / 2 + to[2] / 2 + width,
    );
  }
  for (const [x, y, near] of width > 3 ? [a, b] : []) {
    const turns = Array.from({ length: 12 }, (_, k) => (k * Math.PI) / 6);
    const cap = turns.flatMap((t) => [
      x + (width / 2) * Math.cos(t),
      y + (width / 2) * Math.sin(t),
    ]);
    layer.add(cap, color, near + width);
  }
}

/** A truss. The width of a bar is that of a round rod, and its colour shows the sign of its force. */
export function barsPicture(body: Body, bars: Bars, options: PictureOptions = {}): Picture {
  const view = createView(body, options);
  const { nodes, sizes, forces } = bars;
  if (nodes.length !== 2 * sizes.length || forces?.some(({ length }) => length !== sizes.length)) {
    throw new InputError(`${sizes.length} bars need two nodes each, and a force in each load case`);
  }
  const thickest = greatest(sizes);
  const states = statesOf(bars);
  const shown = [...states.keys()]
    .filter((e) => sizes[e] > FAINTEST * thickest)
    .map((e) => ({ e, a: nodeAt(view, nodes[2 * e]), b: nodeAt(view, nodes[2 * e + 1]) }));
  const lengths = shown.map(({ a, b }) => Math.hypot(...a.map((value, i) => value - b[i])));
  const full = widest(view, lengths);
  const layer = new Layer();
  for (const { e, a, b } of shown) {
    const width = full * Math.sqrt(sizes[e] / thickest);
    const color = mix(0xffffff, COLORS[states[e]], Math.min(1, 0.2 + (0.8 * width) / THINNEST));
    addBar(layer, a, b, Math.max(THINNEST, width), color, body.dimension === 3 ? PIECES : 1);
  }
  const key = (label: string, color: Color, width: number) => ({
    label,
    draw: (x: number, y: number) => [polygon(rectangle(x, y - width / 2, 26, width), color)],
  });
  const present = new Set(forces ? shown.map(({ e }) => states[e]) : []);
  const keys = [
    key(`section ${Number(thickest.toPrecision(3))}`, OUTLINE, full),
    ...Object.entries(COLORS)
      .filter(([state]) => present.has(state as State))
      .map(([state, color]) => key(state, color, 5)),
  ];
  return compose(bars.title, body, view, layer, undefined, keys);
}
