import { strFromU8 } from "fflate";
import { INK } from "./colors.ts";
import { escapeText } from "./escape.ts";
import { type Color, FONT_SIZE, type Picture, type Polygons, type Shape } from "./picture.ts";
import { toPng } from "./png.ts";

/** More polygons than this are embedded as an image, since viewers stall on them. */
const MOST_POLYGONS = 10_000;

const hex = (color: Color) => `#${color.toString(16).padStart(6, "0")}`;

const short = (value: number) => Math.round(10 * value) / 10;

function pathData(points: ArrayLike<number>, from = 0, to = points.length): string {
  return `M${Array.from({ length: to - from }, (_, k) => short(points[from + k])).join(" ")}`;
}

/** Each polygon is also stroked in its own colour, which closes the seams between neighbours. */
function polygonElements({ points, start, colors }: Polygons): string {
  const paths = Array.from(colors, (color, p) => {
    const data = pathData(points, 2 * start[p], 2 * start[p + 1]);
    return `<path d="${data}z" fill="${hex(color)}" stroke="${hex(color)}"/>`;
  });
  return `<g stroke-width=".9">${paths.join("")}</g>`;
}

function element(shape: Shape): string {
  if (shape.kind === "polygons") return polygonElements(shape);
  if (shape.kind === "text") {
    const place = `x="${short(shape.x)}" y="${short(shape.y)}" text-anchor="${shape.anchor}"`;
    return `<text ${place} fill="${hex(INK)}">${escapeText(shape.text)}</text>`;
  }
  const data = shape.paths.map((path) => pathData(path) + (path.length === 2 ? "h0" : "")).join("");
  return `<path d="${data}" fill="none" stroke="${hex(shape.color)}" stroke-width="${shape.width}"/>`;
}

/** The text of an SVG file, which can also stand inside an HTML page. */
export function toSvg(picture: Picture): string {
  const { width, height, title, shapes } = picture;
  const size = `width="${width}" height="${height}"`;
  const painted =
    1 +
    shapes.findLastIndex(
      (shape) => shape.kind === "polygons" && shape.colors.length > MOST_POLYGONS,
    );
  const png = painted > 0 && toPng({ ...picture, shapes: shapes.slice(0, painted) });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" role="img"`,
    ` font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escapeText(title)}</title>`,
    png
      ? `<image ${size} href="data:image/png;base64,${btoa(strFromU8(png, true))}"/>`
      : `<rect ${size} fill="#fff"/>`,
    ...shapes.slice(painted).map(element),
    "</svg>\n",
  ].join("\n");
}
