import { InputError, nearestName, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Element } from "../elements/element.ts";
import { boxMesh } from "./box.ts";
import { packMesh } from "./create.ts";
import { brief, type Mesh } from "./mesh.ts";

/**
 * A plate or a cap lies over the rectangle from the origin to `size`, with its corners at z = 0. A
 * cap bulges upwards. A cylindrical cap is straight along x, and a cylinder surrounds the x axis.
 */
export type Surface =
  | { readonly shape: "plate"; readonly size: readonly number[] }
  | {
      readonly shape: "cylindrical-cap" | "spherical-cap";
      readonly size: readonly number[];
      readonly radius: number;
    }
  | { readonly shape: "cylinder"; readonly length: number; readonly radius: number };

export interface SurfaceOptions {
  /** Default `quad4`. A cell holds two triangles. */
  readonly element?: Element;
}

const KEYS = {
  plate: ["size"],
  "cylindrical-cap": ["size", "radius"],
  "spherical-cap": ["size", "radius"],
  cylinder: ["length", "radius"],
};

/** Fewer elements around a cylinder would meet at folds. */
const FEWEST_AROUND = 8;

/** A surface in space, with `cells` along x and across it. Its normals point up, or outwards. */
export function surfaceMesh(
  surface: Surface,
  cells: readonly number[],
  options: SurfaceOptions = {},
): Mesh {
  rejectUnknownKeys(options, ["element"]);
  checkSurface(surface, cells);
  const square = boxMesh([1, 1], cells, options);
  const place = placement(surface);
  const coordinates = new Float64Array(3 * square.nodeCount);
  for (let a = 0; a < square.nodeCount; a++) {
    coordinates.set(place(square.coordinates[2 * a], square.coordinates[2 * a + 1]), 3 * a);
  }
  let { nodes } = square;
  if (surface.shape === "cylinder") {
    const seam = square.coordinates.findIndex((s, k) => k % 2 === 1 && s === 1) >> 1;
    nodes = nodes.map((node) => node % seam);
  }
  return packMesh({ dimension: 3, coordinates, blocks: [{ element: square.types[0], nodes }] });
}

/** The map from the unit square to the surface. */
function placement(surface: Surface): (r: number, s: number) => number[] {
  if (surface.shape === "cylinder") {
    const { length, radius } = surface;
    const turn = 2 * Math.PI;
    return (r, s) => [length * r, radius * Math.sin(turn * s), radius * Math.cos(turn * s)];
  }
  const [a, b] = surface.size;
  if (surface.shape === "plate") return (r, s) => [a * r, b * s, 0];
  const { radius } = surface;
  if (surface.shape === "spherical-cap") {
    const height = (r: number, s: number) =>
      Math.sqrt(Math.max(0, radius ** 2 - (a * (r - 0.5)) ** 2 - (b * (s - 0.5)) ** 2));
    return (r, s) => [a * r, b * s, height(r, s) - height(0, 0)];
  }
  const half = Math.asin(b / 2 / radius);
  return (r, s) => {
    const angle = half * (2 * s - 1);
    return [a * r, b / 2 + radius * Math.sin(angle), radius * (Math.cos(angle) - Math.cos(half))];
  };
}

function checkSurface(surface: Surface, cells: readonly number[]): void {
  const { shape } = surface;
  if (!Object.hasOwn(KEYS, shape)) {
    const nearest = nearestName(String(shape), Object.keys(KEYS));
    throw new InputError(`there is no surface "${shape}"; did you mean "${nearest}"?`);
  }
  rejectUnknownKeys(surface, ["shape", ...KEYS[shape]], "key");
  const positive = (name: string, value: number) => {
    if (value > 0 && Number.isFinite(value)) return;
    throw new InputError(`the ${name} of a ${shape} must be positive, not ${value}`);
  };
  if (cells.length !== 2 || !cells.every((n) => Number.isInteger(n) && n > 0)) {
    throw new InputError(
      `a surface needs two positive whole element counts, not [${cells.join(", ")}]`,
    );
  }
  if (shape !== "plate") positive("radius", surface.radius);
  if (shape === "cylinder") {
    positive("length", surface.length);
    if (cells[1] >= FEWEST_AROUND) return;
    throw new InputError(
      `a cylinder needs at least ${FEWEST_AROUND} elements around it, not ${cells[1]}`,
    );
  }
  if (surface.size?.length !== 2) throw new InputError(`the size of a ${shape} is two lengths`);
  for (const length of surface.size) positive("size", length);
  if (shape === "plate") return;
  const least = (shape === "spherical-cap" ? Math.hypot(...surface.size) : surface.size[1]) / 2;
  if (surface.radius >= least) return;
  throw new InputError(
    `a ${shape} of size [${surface.size.join(", ")}] needs a radius of at least ${brief(least)}, not ${surface.radius}`,
  );
}
