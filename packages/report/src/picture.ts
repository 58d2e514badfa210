/** A colour as 0xRRGGBB. */
export type Color = number;

/** Polygon p has the corners `start[p] … start[p + 1] − 1` of `points`, which holds x and y pairs. */
export interface Polygons {
  readonly kind: "polygons";
  readonly points: ArrayLike<number>;
  readonly start: ArrayLike<number>;
  readonly colors: ArrayLike<Color>;
}

/** Lines with round ends, each a path through x and y pairs. */
export interface Lines {
  readonly kind: "lines";
  readonly paths: readonly (readonly number[])[];
  readonly color: Color;
  readonly width: number;
}

/** A line of text with its baseline at `y`. */
export interface Text {
  readonly kind: "text";
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly anchor: "start" | "middle" | "end";
}

export type Shape = Polygons | Lines | Text;

/** Shapes in pixels from the top left, painted in order on white. `toSvg` and `toPng` render it. */
export interface Picture {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export const FONT_SIZE = 15;

export const polygon = (points: readonly number[], color: Color): Polygons => ({
  kind: "polygons",
  points,
  start: [0, points.length / 2],
  colors: [color],
});

export const lines = (paths: Lines["paths"], color: Color, width: number): Lines => ({
  kind: "lines",
  paths,
  color,
  width,
});

export const text = (
  content: string,
  x: number,
  y: number,
  anchor: Text["anchor"] = "start",
): Text => ({
  kind: "text",
  text: content,
  x,
  y,
  anchor,
});

export const rectangle = (x: number, y: number, w: number, h: number) => [
  x,
  y,
  x + w,
  y,
  x + w,
  y + h,
  x,
  y + h,
];

/** The corners of a straight stroke between two points. */
export function stroke(x0: number, y0: number, x1: number, y1: number, width: number): number[] {
  const scale = width / 2 / (Math.hypot(x1 - x0, y1 - y0) || 1);
  const [nx, ny] = [(y0 - y1) * scale, (x1 - x0) * scale];
  return [x0 + nx, y0 + ny, x1 + nx, y1 + ny, x1 - nx, y1 - ny, x0 - nx, y0 - ny];
}
