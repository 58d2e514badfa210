import { type Picture, type Shape, text } from "./picture.ts";

const CAPTION_HEIGHT = 30;

function moved(shape: Shape, dx: number, dy: number): Shape {
  const shift = (value: number, k: number) => value + (k % 2 === 0 ? dx : dy);
  if (shape.kind === "text") return { ...shape, x: shape.x + dx, y: shape.y + dy };
  if (shape.kind === "lines") return { ...shape, paths: shape.paths.map((p) => p.map(shift)) };
  return { ...shape, points: Float64Array.from(shape.points, shift) };
}

/** Pictures in a row, each under its own title. */
export function sideBySide(title: string, pictures: readonly Picture[]): Picture {
  const shapes: Shape[] = [];
  let width = 0;
  for (const picture of pictures) {
    shapes.push(text(picture.title, width + picture.width / 2, CAPTION_HEIGHT - 6, "middle"));
    for (const shape of picture.shapes) shapes.push(moved(shape, width, CAPTION_HEIGHT));
    width += picture.width;
  }
  const height = CAPTION_HEIGHT + Math.max(0, ...pictures.map((picture) => picture.height));
  return { title, width, height, shapes };
}
