/** Paints a picture by scan lines, several samples to a pixel, so that meshes show no seams. */
import { INK } from "./colors.ts";
import { textPaths } from "./font.ts";
import { type Color, type Lines, lines, type Picture, stroke } from "./picture.ts";

const SAMPLES = 3;
const TEXT_STROKE = 1.3;

interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly samples: Uint32Array;
  readonly crossings: number[];
}

/** Fills the polygon of the points `from … to − 1`, by the even-odd rule. */
function fill(canvas: Canvas, points: ArrayLike<number>, from: number, to: number, color: Color) {
  const { width, height, samples, crossings } = canvas;
  let top = Number.POSITIVE_INFINITY;
  let bottom = Number.NEGATIVE_INFINITY;
  for (let k = from; k < to; k++) {
    top = Math.min(top, points[2 * k + 1]);
    bottom = Math.max(bottom, points[2 * k + 1]);
  }
  const last = Math.min(height - 1, Math.round(SAMPLES * bottom));
  for (let row = Math.max(0, Math.floor(SAMPLES * top - 0.5)); row <= last; row++) {
    const y = (row + 0.5) / SAMPLES;
    let count = 0;
    for (let k = from, previous = to - 1; k < to; previous = k++) {
      if (points[2 * k + 1] <= y === points[2 * previous + 1] <= y) continue;
      // Taken from its upper end, an edge crosses at the same place for both its polygons.
      const a = points[2 * k + 1] <= y ? 2 * k : 2 * previous;
      const b = 2 * (k + previous) - a;
      const x =
        points[a] +
        ((y - points[a + 1]) * (points[b] - points[a])) / (points[b + 1] - points[a + 1]);
      const column = Math.min(Math.max(Math.round(SAMPLES * x), 0), width);
      let at = count++;
      for (; at > 0 && crossings[at - 1] > column; at--) crossings[at] = crossings[at - 1];
      crossings[at] = column;
    }
    for (let k = 0; k + 1 < count; k += 2) {
      for (let column = crossings[k]; column < crossings[k + 1]; column++)
        samples[row * width + column] = color;
    }
  }
}

function draw(canvas: Canvas, { paths, color, width }: Lines): void {
  const tip = Array.from(
    { length: 16 },
    (_, k) => (width / 2) * (k % 2 ? Math.sin : Math.cos)((Math.PI * (k >> 1)) / 4),
  );
  for (const path of paths) {
    for (let k = 0; k < path.length; k += 2) {
      fill(
        canvas,
        tip.map((offset, i) => path[k + (i % 2)] + offset),
        0,
        8,
        color,
      );
      if (k > 0)
        fill(canvas, stroke(path[k - 2], path[k - 1], path[k], path[k + 1], width), 0, 4, color);
    }
  }
}

/** The red, green and blue of each pixel, row by row. */
export function rasterize(picture: Picture): Uint8Array {
  const [width, height] = [SAMPLES * picture.width, SAMPLES * picture.height];
  const samples = new Uint32Array(width * height).fill(0xffffff);
  const canvas = { width, height, samples, crossings: [] };
  for (const shape of picture.shapes) {
    if (shape.kind === "lines") draw(canvas, shape);
    else if (shape.kind === "text") draw(canvas, lines(textPaths(shape), INK, TEXT_STROKE));
    else {
      const { points, start, colors } = shape;
      for (let p = 0; p < colors.length; p++)
        fill(canvas, points, start[p], start[p + 1], colors[p]);
    }
  }
  return average(canvas);
}

function average({ width, height, samples }: Canvas): Uint8Array {
  const pixels = new Uint8Array((3 * width * height) / SAMPLES ** 2);
  let at = 0;
  for (let row = 0; row < height; row += SAMPLES) {
    for (let column = 0; column < width; column += SAMPLES) {
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let i = 0; i < SAMPLES; i++) {
        for (let j = 0; j < SAMPLES; j++) {
          const color = samples[(row + i) * width + column + j];
          red += color >> 16;
          green += (color >> 8) & 255;
          blue += color & 255;
        }
      }
      pixels[at++] = Math.round(red / SAMPLES ** 2);
      pixels[at++] = Math.round(green / SAMPLES ** 2);
      pixels[at++] = Math.round(blue / SAMPLES ** 2);
    }
  }
  return pixels;
}
