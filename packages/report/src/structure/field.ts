import { InputError } from "@loewner/linalg/input";
import { mix, scaleColor } from "../colors.ts";
import type { Color, Picture } from "../picture.ts";
import { compose } from "./compose.ts";
import { Layer } from "./layer.ts";
import type { Body, Field, PictureOptions } from "./types.ts";
import { createView, nodeAt, type Vector } from "./view.ts";

/** Towards the lamp: to the left of the eye and above it. */
const LIGHT = [-0.36, -0.8, 0.48];

/** Values on a body as colours; a solid is shaded. */
export function fieldPicture(body: Body, field: Field, options: PictureOptions = {}): Picture {
  const view = createView(body, options);
  const { start, nodes, elements } = field.polygons;
  const range = field.range ?? extent(field.values);
  const layer = new Layer();
  for (let p = 0; p < elements.length; p++) {
    const value = field.values[elements[p]];
    if (value === undefined)
      throw new InputError(`the field has no value for element ${elements[p]}`);
    const corners: Vector[] = [];
    const points: number[] = [];
    let nearness = 0;
    for (let k = start[p]; k < start[p + 1]; k++) {
      const corner = nodeAt(view, nodes[k]);
      corners.push(corner);
      points.push(corner[0], corner[1]);
      nearness += corner[2] / (start[p + 1] - start[p]);
    }
    const flat = scaleColor((value - range[0]) / (range[1] - range[0] || 1));
    const color = body.dimension === 2 ? flat : shade(flat, corners);
    if (color !== undefined) layer.add(points, color, nearness);
  }
  return compose(field.title, body, view, layer, { label: field.label, range });
}

function extent(values: ArrayLike<number>): [number, number] {
  let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let k = 0; k < values.length; k++) {
    if (!Number.isFinite(values[k])) continue;
    low = Math.min(low, values[k]);
    high = Math.max(high, values[k]);
  }
  return low <= high ? [low, high] : [0, 1];
}

/** The colour of a face under the lamp; none if the face looks away from the eye. */
function shade(color: Color, [a, b, c]: readonly Vector[]): Color | undefined {
  if (!c) return color;
  // The picture's axes are left-handed, which reverses the cross product.
  const normal = [1, 2, 0].map((j) => {
    const k = (j + 1) % 3;
    return (b[k] - a[k]) * (c[j] - a[j]) - (b[j] - a[j]) * (c[k] - a[k]);
  });
  if (!(normal[2] > 0)) return undefined;
  const lit = normal.reduce((sum, n, i) => sum + n * LIGHT[i], 0) / Math.hypot(...normal);
  return lit > 0.3 ? mix(color, 0xffffff, 0.36 * (lit - 0.3)) : mix(color, 0, 0.5 * (0.3 - lit));
}
