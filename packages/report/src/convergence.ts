import { FAINT, OUTLINE, SERIES } from "./colors.ts";
import { textWidth } from "./font.ts";
import { lines, type Picture, type Shape, text } from "./picture.ts";
import { tickLabels, ticks } from "./ticks.ts";

/** A solver's state after an iteration. */
export interface Iterate {
  readonly iteration: number;
  readonly objective: number;
  readonly infeasibility: number;
  readonly optimality: number;
}

interface Curve {
  readonly name: string;
  readonly color: number;
  /** Pairs of iteration and value. */
  readonly points: readonly (readonly [number, number])[];
}

const [WIDTH, HEIGHT, TOP, BOTTOM] = [960, 340, 44, 286];
const MOST_POINTS = 1000;
const MOST_DOTS = 80;

/** The objective, and beside it the errors on a logarithmic scale, against the iterations. */
export function convergencePicture(history: readonly Iterate[]): Picture {
  const every = Math.ceil(history.length / MOST_POINTS);
  const shown = history.filter((_, k) => k % every === 0 || k === history.length - 1);
  const curve = (name: keyof Iterate, color: number, scale = (value: number) => value): Curve => ({
    name,
    color,
    points: shown
      .map((state) => [state.iteration, scale(state[name])] as const)
      .filter(([, value]) => Math.abs(value) < 1e300),
  });
  const errors = [
    curve("optimality", SERIES[0], Math.log10),
    curve("infeasibility", SERIES[2], Math.log10),
  ];
  const last = shown.reduce((most, state) => Math.max(most, state.iteration), 1);
  const shapes = [
    ...panel([curve("objective", SERIES[4])], last, 0, false),
    ...panel(errors, last, WIDTH / 2, true),
  ];
  return { title: "Convergence", width: WIDTH, height: HEIGHT, shapes };
}

function verticalAxis(values: readonly number[], logarithmic: boolean) {
  const [least, most] = values.length > 0 ? [Math.min(...values), Math.max(...values)] : [0, 0];
  if (logarithmic) {
    const [low, high] = [Math.floor(least), Math.floor(most) + 1];
    const marks = ticks(low, high, 6).filter((mark) => Number.isInteger(mark));
    return { low, high, marks, labels: marks.map((mark) => (mark === 0 ? "1" : `1e${mark}`)) };
  }
  const margin = Math.max(0.05 * (most - least), 1e-9 * Math.abs(most)) || 1;
  const marks = ticks(least - margin, most + margin, 5);
  return { low: least - margin, high: most + margin, marks, labels: tickLabels(marks) };
}

function panel(
  curves: readonly Curve[],
  last: number,
  offset: number,
  logarithmic: boolean,
): Shape[] {
  const values = curves.flatMap((curve) => curve.points.map(([, value]) => value));
  const { low, high, marks, labels } = verticalAxis(values, logarithmic);
  const left = offset + 28 + Math.max(30, ...labels.map(textWidth));
  const right = offset + WIDTH / 2 - 22;
  const x = (iteration: number) => left + ((right - left) * iteration) / last;
  const y = (value: number) => BOTTOM - (BOTTOM - TOP) * ((value - low) / (high - low));
  const steps = ticks(0, last, 6).filter((step) => Number.isInteger(step));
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
    text("iteration", (left + right) / 2, BOTTOM + 42, "middle"),
  ];
  let key = left;
  for (const { name, color, points } of curves) {
    const path = points.map(([iteration, value]) => [x(iteration), y(value)]);
    const label = points.length > 0 ? name : `${name} (zero or unknown)`;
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
