/** A rectangle with supports and loads on a lattice, and the design file that it stands for. */
import type { DesignFile } from "loewner/design";

/** The spacing of the lattice. Every mesh has a node at each of its points. */
export const STEP = 0.25;

export type Point = readonly [x: number, y: number];
export type Tool = "load" | "support" | "roller" | "erase";

/** A load's `angle` is in degrees, anticlockwise from the x axis. */
export type Mark =
  | { readonly kind: "support" | "roller"; readonly at: Point }
  | { readonly kind: "load"; readonly at: Point; readonly angle: number };

export interface Sketch {
  readonly model: "free" | "simp" | "sheet" | "truss";
  readonly width: number;
  readonly height: number;
  readonly fineness: number;
  readonly share: number;
  readonly separate: boolean;
  /** The semi-axis across each load; none for certain loads. */
  readonly across?: number;
  readonly marks: readonly Mark[];
}

const isAt = (mark: Mark, [x, y]: Point) => mark.at[0] === x && mark.at[1] === y;

export const markAt = (marks: readonly Mark[], at: Point) => marks.find((mark) => isAt(mark, at));

export function place(marks: readonly Mark[], tool: Tool, at: Point): Mark[] {
  const others = marks.filter((mark) => !isAt(mark, at));
  if (tool === "erase") return others;
  if (tool !== "load") return [...others, { kind: tool, at }];
  const earlier = markAt(marks, at);
  const angle = earlier?.kind === "load" ? (earlier.angle + 45) % 360 : 270;
  return [...others, { kind: tool, at, angle }];
}

export const marksInside = ({ marks, width, height }: Sketch) =>
  marks.filter(({ at: [x, y] }) => x <= width && y <= height);

export const lattice = ({ width, height }: Sketch): Point[] =>
  Array.from({ length: width / STEP + 1 }).flatMap((_, i) =>
    Array.from({ length: height / STEP + 1 }, (_, j): Point => [i * STEP, j * STEP]),
  );

/** Each run of like supports along a line of the lattice, by its ends; a lone one is a run too. */
export function supportRuns(sketch: Sketch): { kind: Mark["kind"]; from: Point; to: Point }[] {
  const held = marksInside(sketch).filter(({ kind }) => kind !== "load");
  return held.flatMap(({ kind, at }) => {
    const shifted = (axis: number, steps: number): Point =>
      axis === 0 ? [at[0] + steps * STEP, at[1]] : [at[0], at[1] + steps * STEP];
    const has = (axis: number, steps: number) => markAt(held, shifted(axis, steps))?.kind === kind;
    if ([0, 1].every((axis) => !has(axis, 1) && !has(axis, -1)))
      return [{ kind, from: at, to: at }];
    return [0, 1]
      .filter((axis) => has(axis, 1) && !has(axis, -1))
      .map((axis) => {
        let steps = 1;
        while (has(axis, steps + 1)) steps++;
        return { kind, from: at, to: shifted(axis, steps) };
      });
  });
}

/** A roller slides along the side that it is on. */
export const rollerAxis = ({ width, height }: Sketch, [x, y]: Point, to: Point = [x, y]) =>
  to[1] !== y || (to[0] === x && (x === 0 || x === width) && y > 0 && y < height) ? "x" : "y";

const span = (low: number, high: number): number | [number, number] =>
  low === high ? low : [low, high];

export const direction = (angle: number): number[] =>
  [Math.cos, Math.sin].map((f) => Number(f((angle * Math.PI) / 180).toFixed(4)) + 0);

function domainOf(sketch: Sketch): Pick<DesignFile, "mesh" | "material" | "subjectTo"> {
  const { model, width, height, fineness, share } = sketch;
  if (model === "truss") {
    return {
      mesh: { nodes: lattice(sketch).map((point) => [...point]), bars: "all" },
      material: { model, bounds: [0, 100] },
      subjectTo: { volume: Number((share * width * height).toPrecision(6)) },
    };
  }
  return {
    mesh: { box: [width, height], elements: [width * fineness, height * fineness] },
    material: { model, bounds: [model === "simp" ? 0 : 1e-4, 1] },
    subjectTo: { volumeFraction: share },
  };
}

export function designFileOf(sketch: Sketch): DesignFile {
  const { separate, across } = sketch;
  const loads = marksInside(sketch)
    .filter((mark) => mark.kind === "load")
    .map(({ at: [x, y], angle }) => ({ where: { x, y }, force: direction(angle) }));
  const { mesh, material, subjectTo } = domainOf(sketch);
  return {
    version: 1,
    mesh,
    supports: supportRuns(sketch).map(({ kind, from, to }) => ({
      where: { x: span(from[0], to[0]), y: span(from[1], to[1]) },
      fix: kind === "support" ? ["x", "y"] : [rollerAxis(sketch, from, to)],
    })),
    loadCases:
      separate || loads.length === 0 ? loads.map((load) => ({ loads: [load] })) : [{ loads }],
    material,
    minimize: across === undefined ? "compliance" : "worst-compliance",
    subjectTo,
    uncertainty: across === undefined ? undefined : { along: 0.001, across },
  };
}

/** One line for each key. */
export const designText = (file: DesignFile): string =>
  `{\n${Object.entries(file)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`)
    .join(",\n")}\n}\n`;
