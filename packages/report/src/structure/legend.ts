import { OUTLINE, scaleColor } from "../colors.ts";
import { textWidth } from "../font.ts";
import { lines, polygon, rectangle, type Shape, text } from "../picture.ts";
import { tickLabels, ticks } from "../ticks.ts";
import type { View } from "./view.ts";

/** An entry of a legend. `draw` gives its sign, 26 pixels wide, from the middle of its left side. */
export interface Key {
  readonly label: string;
  draw(x: number, y: number): Shape[];
}

export interface Scale {
  readonly label: string;
  readonly range: readonly [number, number];
  /** The share of the colours, from the palest, that the scale leaves out. */
  readonly from?: number;
}

const [LEFT, BAR, BAR_HEIGHT, STEPS, ROW] = [40, 320, 14, 80, 26];

function colorBar({ label, range: [low, high], from = 0 }: Scale, top: number): Shape[] {
  const marks = ticks(low, high, 4);
  const labels = tickLabels(marks);
  const x = (value: number) => LEFT + BAR * ((value - low) / (high - low) || 0);
  const base = top + BAR_HEIGHT;
  return [
    text(label, LEFT, top - 9),
    ...Array.from({ length: STEPS }, (_, k) =>
      polygon(
        rectangle(LEFT + (BAR * k) / STEPS, top, BAR / STEPS, BAR_HEIGHT),
        scaleColor(from + ((1 - from) * k) / (STEPS - 1)),
      ),
    ),
    lines(
      [
        [...rectangle(LEFT, top, BAR, BAR_HEIGHT), LEFT, top],
        ...marks.map((m) => [x(m), base, x(m), base + 4]),
      ],
      OUTLINE,
      1,
    ),
    ...marks.map((mark, k) => text(labels[k], x(mark), base + 20, "middle")),
  ];
}

/** The colour scale and the keys, in rows under the body, and the picture's height with them. */
export function legend(view: View, scale: Scale | undefined, keys: readonly Key[]) {
  const top = view.bottom + 18;
  const shapes = scale ? colorBar(scale, top) : [];
  let [x, y] = [scale ? LEFT + BAR + 50 : LEFT, top + BAR_HEIGHT / 2];
  let height = top + (scale ? 48 : 0);
  for (const key of keys) {
    const width = 34 + textWidth(key.label);
    if (x + width > view.width - 16) [x, y] = [LEFT, height + ROW / 2];
    shapes.push(...key.draw(x, y), text(key.label, x + 34, y + 5));
    height = Math.max(height, y + ROW / 2 + 4);
    x += width + 24;
  }
  return { shapes, height: Math.ceil(height) };
}
