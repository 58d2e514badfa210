/** The domain and the forming design, on a canvas. */
import type { Outline } from "./messages.ts";
import { direction, lattice, marksInside, type Point, type Sketch, supportRuns } from "./sketch.ts";

const MARGIN = 44;
const TALLEST = 460;
const SHADES = 32;
const WIDEST_BAR = 9;
const [INK, SLIDING, LOAD, FOCUS] = ["#3c4148", "#9aa1aa", "#d55e00", "#e69f00"];

export interface View {
  readonly pen: CanvasRenderingContext2D;
  toCanvas(x: number, y: number): [number, number];
  fromCanvas(x: number, y: number): Point;
}

/** Clears a canvas, and fits the rectangle between two corners into it. */
export function viewOn(canvas: HTMLCanvasElement, low: Point, high: Point): View {
  const width = canvas.clientWidth;
  const [dx, dy] = [high[0] - low[0], high[1] - low[1]];
  const scale = Math.min((width - 2 * MARGIN) / dx, TALLEST / dy);
  const [left, height] = [(width - scale * dx) / 2, scale * dy + 2 * MARGIN];
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.lineCap = "round";
  return {
    pen,
    toCanvas: (x, y) => [left + scale * (x - low[0]), MARGIN + scale * (high[1] - y)],
    fromCanvas: (x, y) => [low[0] + (x - left) / scale, high[1] - (y - MARGIN) / scale],
  };
}

export function viewOfOutline(canvas: HTMLCanvasElement, { corners }: Outline): View {
  const [low, high] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ] as [[number, number], [number, number]];
  for (const points of corners) {
    points.forEach((value, k) => {
      low[k % 2] = Math.min(low[k % 2], value);
      high[k % 2] = Math.max(high[k % 2], value);
    });
  }
  return viewOn(canvas, low, high);
}

/** Elements of like amounts share a path, since a fill for each would hold up the page. */
export function drawDesign({ pen, toCanvas }: View, { corners }: Outline, amounts: Float64Array) {
  const most = amounts.reduce((a, b) => Math.max(a, b), 0);
  const paths = Array.from({ length: SHADES + 1 }, () => new Path2D());
  corners.forEach((points, e) => {
    const path = paths[Math.round((SHADES * amounts[e]) / most) || 0] ?? paths[0];
    path.moveTo(...toCanvas(points[0], points[1]));
    for (let k = 2; k < points.length; k += 2) path.lineTo(...toCanvas(points[k], points[k + 1]));
  });
  const areBars = corners[0].length === 4;
  paths.slice(1).forEach((path, k) => {
    const share = (k + 1) / SHADES;
    const color = `hsl(222 55% ${areBars ? 30 : 100 - 78 * share}%)`;
    Object.assign(pen, { fillStyle: color, strokeStyle: color, lineWidth: WIDEST_BAR * share });
    if (areBars) pen.stroke(path);
    else pen.fill(path);
  });
}

function line(pen: CanvasRenderingContext2D, color: string, width: number, ...points: number[][]) {
  Object.assign(pen, { strokeStyle: color, lineWidth: width });
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.stroke();
}

function disc(pen: CanvasRenderingContext2D, color: string, [x, y]: number[], radius: number) {
  pen.fillStyle = color;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

function arrow(pen: CanvasRenderingContext2D, [x, y]: number[], angle: number): void {
  const at = ([fromX, fromY]: number[], turn: number, length: number) => {
    const [dx, dy] = direction(angle + turn);
    return [fromX + length * dx, fromY - length * dy];
  };
  const tip = at([x, y], 0, MARGIN - 6);
  line(pen, LOAD, 3.5, [x, y], tip);
  line(pen, LOAD, 3.5, at(tip, 152, 13), tip, at(tip, -152, 13));
  disc(pen, LOAD, [x, y], 4.5);
}

export function drawSketch({ pen, toCanvas }: View, sketch: Sketch, cursor?: Point): void {
  const { width: w, height: h } = sketch;
  const corners = [toCanvas(0, 0), toCanvas(w, 0), toCanvas(w, h), toCanvas(0, h)];
  line(pen, SLIDING, 1, ...corners, corners[0]);
  for (const point of lattice(sketch)) disc(pen, SLIDING, toCanvas(...point), 2);
  for (const { kind, from, to } of supportRuns(sketch)) {
    line(pen, kind === "support" ? INK : SLIDING, 5, toCanvas(...from), toCanvas(...to));
  }
  for (const mark of marksInside(sketch)) {
    const [x, y] = toCanvas(...mark.at);
    if (mark.kind === "load") arrow(pen, [x, y], mark.angle);
    else if (mark.kind === "support")
      line(pen, INK, 7, [x - 5, y + 8], [x, y], [x + 5, y + 8], [x - 5, y + 8]);
    else
      for (const [color, radius] of [
        [INK, 8],
        ["#fff", 5],
      ] as const)
        disc(pen, color, [x, y], radius);
  }
  if (!cursor) return;
  const [x, y] = toCanvas(...cursor);
  Object.assign(pen, { strokeStyle: FOCUS, lineWidth: 3 });
  pen.strokeRect(x - 14, y - 14, 28, 28);
}
