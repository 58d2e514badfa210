import type { Picture } from "../picture.ts";
import type { Layer } from "./layer.ts";
import { type Key, legend, type Scale } from "./legend.ts";
import { addFrame, axisMarks, loadArrows, markKeys } from "./marks.ts";
import type { Body } from "./types.ts";
import type { View } from "./view.ts";

/** Completes the picture of a body with its outline, supports, loads and legend. */
export function compose(
  title: string,
  body: Body,
  view: View,
  layer: Layer,
  scale?: Scale,
  keys: readonly Key[] = [],
): Picture {
  addFrame(layer, view, body);
  const { shapes, height } = legend(view, scale, [...keys, ...markKeys(body)]);
  const axes = body.dimension === 3 ? axisMarks(view) : [];
  return {
    title,
    width: view.width,
    height,
    shapes: [layer.sorted(), ...loadArrows(view, body), ...axes, ...shapes],
  };
}
