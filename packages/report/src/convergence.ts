import { type Curve, chart, HEIGHT, WIDTH } from "./chart.ts";
import { SERIES } from "./colors.ts";
import type { Picture } from "./picture.ts";

/** A solver's state after an iteration. */
export interface Iterate {
  readonly iteration: number;
  readonly objective: number;
  readonly infeasibility: number;
  readonly optimality: number;
}

const MOST_POINTS = 1000;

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
  const frame = {
    width: WIDTH / 2,
    label: "iteration",
    range: [0, last],
    absent: "zero or unknown",
  } as const;
  const shapes = [
    ...chart([curve("objective", SERIES[4])], { ...frame, offset: 0, logarithmic: false }),
    ...chart(errors, { ...frame, offset: WIDTH / 2, logarithmic: true }),
  ];
  return { title: "Convergence", width: WIDTH, height: HEIGHT, shapes };
}
