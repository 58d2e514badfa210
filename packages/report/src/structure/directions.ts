import { denseEigen } from "@loewner/linalg";
import { InputError } from "@loewner/linalg/input";
import { scaleColor } from "../colors.ts";
import { type Picture, stroke } from "../picture.ts";
import { compose } from "./compose.ts";
import { Layer } from "./layer.ts";
import type { Body, Material, PictureOptions } from "./types.ts";
import { createView, type View } from "./view.ts";

/** The Mandel component of each entry of a symmetric tensor. */
const COMPONENTS = { 2: [0, 2, 2, 1], 3: [0, 5, 4, 5, 1, 3, 4, 3, 2] };

/** The least distance between crosses, in pixels. */
const SPACING = { 2: 13, 3: 26 };

/** Points with less than this share of the greatest trace are left blank. */
const FAINTEST = { 2: 0.02, 3: 0.25 };

/** Thin lines need the darker part of the colour scale. */
const PALEST = 0.35;

/**
 * The principal directions of a material: a cross along the axes of the strain that it resists
 * most, with arms in proportion to that strain's principal values. Under one load case these are
 * the directions of the principal stresses.
 */
export function directionsPicture(
  body: Body,
  material: Material,
  options: PictureOptions = {},
): Picture {
  const view = createView(body, options);
  const { centers, tensors } = material;
  const d = body.dimension;
  const s = d === 2 ? 3 : 6;
  const count = centers.length / d;
  if (tensors.length !== count * s * s) {
    throw new InputError(
      `${count} points need ${count * s * s} tensor entries, not ${tensors.length}`,
    );
  }
  const traces = new Float64Array(count);
  for (let p = 0; p < count; p++)
    for (let i = 0; i < s; i++) traces[p] += tensors[(p * s + i) * s + i];
  const greatest = traces.reduce((most, trace) => Math.max(most, trace || 0), 0);
  const { points, spacing } = samplePoints(view, d, centers);
  const layer = new Layer();
  for (const p of points) {
    const share = traces[p] / greatest;
    const tensor = Float64Array.from(
      { length: s * s },
      (_, k) => tensors[p * s * s + k] / traces[p],
    );
    if (!(share >= FAINTEST[d]) || !tensor.every(Number.isFinite)) continue;
    const [x, y, near] = view.point(centers, d * p);
    for (const arm of principalArms(tensor, d)) {
      const [dx, dy] = view.direction(arm).map((value) => 0.52 * spacing * value);
      layer.add(
        stroke(x - dx, y - dy, x + dx, y + dy, 1.2 + 0.8 * share),
        scaleColor(PALEST + (1 - PALEST) * share),
        near,
      );
    }
  }
  const label = "principal directions, coloured by trace";
  return compose(material.title, body, view, layer, { label, range: [0, greatest], from: PALEST });
}

/** The point nearest to each node of a lattice, which falls in step with points that form one. */
function samplePoints(view: View, d: 2 | 3, centers: ArrayLike<number>) {
  const count = centers.length / d;
  const axes = Array.from({ length: d }, (_, i) => {
    const pixels = new Float64Array(count).map((_, p) => view.scale * centers[d * p + i]);
    const low = pixels.reduce((least, x) => Math.min(least, x), pixels[0]);
    const side = pixels.reduce((most, x) => Math.max(most, x - low), 0);
    const levels = new Set(pixels.map((x) => Math.round(Math.PI * 100 * (x - low)))).size;
    return { pixels, low, side, pitch: side / (levels - 1) || 1 };
  });
  const room = axes.reduce((volume, { side }) => volume * Math.max(side, SPACING[d]), 1);
  const least = Math.max(SPACING[d], 0.7 * (room / count) ** (1 / d));
  const steps = axes.map(({ pitch }) => pitch * Math.ceil(least / pitch));
  const nearest = new Map<number, { point: number; distance: number }>();
  for (let point = 0; point < count; point++) {
    let cell = 0;
    let distance = 0;
    for (let i = 0; i < d; i++) {
      const place = (axes[i].pixels[point] - axes[i].low) / steps[i];
      const node = Math.floor(place + 0.49);
      cell = 4096 * cell + node;
      distance += (place - node) ** 2;
    }
    if (distance < (nearest.get(cell)?.distance ?? d)) nearest.set(cell, { point, distance });
  }
  return {
    points: Array.from(nearest.values(), ({ point }) => point),
    spacing: Math.min(...steps),
  };
}

/** The principal axes of a tensor's stiffest strain, the longest of length one. */
function principalArms(tensor: Float64Array, d: 2 | 3): number[][] {
  const s = Math.sqrt(tensor.length);
  const mode = denseEigen({ rows: s, columns: s, values: tensor }).vectors.values.subarray(
    s * (s - 1),
  );
  const strain = Float64Array.from(COMPONENTS[d], (k) => mode[k] * (k < d ? 1 : Math.SQRT1_2));
  const { values, vectors } = denseEigen({ rows: d, columns: d, values: strain });
  const largest = Math.max(...values.map(Math.abs));
  return Array.from(values, (value, k) =>
    Array.from(vectors.values.subarray(d * k, d * (k + 1)), (x) => (x * value) / largest),
  ).filter((arm) => Math.hypot(...arm) > 0.1);
}
