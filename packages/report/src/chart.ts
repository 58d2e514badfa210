import { FAINT, OUTLINE } from "./colors.ts";
import { textWidth } from "./font.ts";
import { lines, type Shape, text } from "./picture.ts";
import { tickLabels, ticks } from "./ticks.ts";

export interface Curve {
  readonly name: string;
  readonly color: number;
  /** Pairs of place and value; on a logarithmic axis, of place and exponent. */
  readonly points: readonly (readonly [number, number])[];
}

interface Frame {
  /** The left edge and the width, in pixels. */
  readonly offset: number;
  readonly width: number;
  readonly logarithmic: boolean;
  /** The least room above and below the curves, as a share of the greatest value. */
  readonly leastMargin?: number;
  /** The horizontal axis. Its marks default to round whole numbers. */
  readonly label: string;
  readonly range: readonly [number, number];
  readonly marks?: readonly number[];
  /** What the key says of a curve without points. */
  readonly absent: string;
}

export const [WIDTH, HEIGHT] = [960, 340];
const [TOP, BOTTOM] = [44, 286];
const MOST_DOTS = 80;

function verticalAxis(values: readonly number[], { logarithmic, leastMargin = 1e-9 }: Frame) {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  if (logarithmic) {
    const [low, high] = [Math.floor(least), Math.floor(most) + 1];
    const marks = ticks(low, high, 6).filter((mark) => Number.isInteger(mark));
    return { low, high, marks, labels: marks.map((mark) => (mark === 0 ? "1" : `1e${mark}`)) };
  }
  const margin = Math.max(0.05 * (most - least), leastMargin * Math.abs(most)) || 1;
  const marks = ticks(least - margin, most + margin, 5);
  return { low: least - margin, high: most + margin, marks, labels: tickLabels(marks) };
}

/** Curves with their axes and keys. */
export function chart(curves: readonly Curve[], frame: Frame): Shape[] {
  const {
    offset,
    range: [first, last],
  } = frame;
  const values = curves.flatMap((curve) => curve.points.map(([, value]) => value));
  const { low, high, marks, labels } = verticalAxis(values, frame);
  const left = offset + 28 + Math.max(30, ...labels.map(textWidth));
  const right = offset + frame.width - 22;
  const x = (at: number) => left + ((right - left) * (at - first)) / (last - first);
  const y = (value: number) => BOTTOM - (BOTTOM - TOP) * ((value - low) / (high - low));
  const steps = frame.marks ?? ticks(first, last, 6).filter((step) => Number.isInteger(step));
  const shapes: Shape[] = [
    lines(
      marks.map((mark) => [left, y(mark), right, y(mark)]),
      FAINT,
      1,
    ),
    lines(
      [
        [left, TOP, left, BOTTOM, right, BOTTOM],
        ...steps.map((step) => [x(step), BOTTOM, x(step), BOTTOM + 4]),
      ],
      OUTLINE,
      1,
    ),
    ...marks.map((mark, k) => text(labels[k], left - 6, y(mark) + 5, "end")),
    ...steps.map((step) => text(String(step), x(step), BOTTOM + 21, "middle")),
    text(frame.label, (left + right) / 2, BOTTOM + 42, "middle"),
  ];
  let key = left;
  for (const { name, color, points } of curves) {
    const path = points.map(([at, value]) => [x(at), y(value)]);
    const label = points.length > 0 ? name : `${name} (${frame.absent})`;
    shapes.push(
      lines([[key, TOP - 21, key + 20, TOP - 21]], color, 2),
      text(label, key + 27, TOP - 16),
    );
    key += 50 + textWidth(label);
    if (path.length > 1) shapes.push(lines([path.flat()], color, 2));
    if (path.length > 0 && path.length <= MOST_DOTS) shapes.push(lines(path, color, 5));
  }
  return shapes;
}
