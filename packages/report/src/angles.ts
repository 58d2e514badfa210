import { chart, HEIGHT, WIDTH } from "./chart.ts";
import { SERIES } from "./colors.ts";
import type { Picture } from "./picture.ts";

/** A quantity against the direction of a load. */
export interface Sweep {
  readonly title: string;
  /** The caption of the horizontal axis. */
  readonly label: string;
  /** In degrees, rising. */
  readonly angles: readonly number[];
  /** Each has a value for each angle. Infinite values are left out. */
  readonly curves: readonly { readonly name: string; readonly values: ArrayLike<number> }[];
}

/** Values that span more than this factor get a logarithmic axis. */
const WIDEST_LINEAR_SPAN = 50;
const COLORS = [4, 0, 2, 3, 1, 5].map((k) => SERIES[k]);

/** Curves against an angle, such as the compliance of designs under a load that turns. */
export function anglePicture({ title, label, angles, curves }: Sweep): Picture {
  const finite = curves.flatMap(({ values }) => Array.from(values).filter(Number.isFinite));
  const least = finite.reduce((a, b) => Math.min(a, b), Infinity);
  const logarithmic = least > 0 && finite.some((value) => value > WIDEST_LINEAR_SPAN * least);
  const drawn = curves.map(({ name, values }, k) => {
    const points = angles
      .map((angle, i) => [angle, logarithmic ? Math.log10(values[i]) : values[i]] as const)
      .filter(([, value]) => Number.isFinite(value));
    const partly = points.length > 0 && points.length < angles.length;
    return { name: partly ? `${name} (elsewhere infinite)` : name, color: COLORS[k % 6], points };
  });
  const range = [angles[0], angles[angles.length - 1]] as const;
  const step = [5, 15, 30, 45].find((each) => 12 * each >= range[1] - range[0]) ?? 90;
  const first = Math.ceil(range[0] / step);
  const length = Math.floor(range[1] / step) - first + 1;
  const marks = Array.from({ length }, (_, k) => (first + k) * step);
  const frame = { offset: 0, width: WIDTH, logarithmic, label, range, marks, absent: "infinite" };
  return {
    title,
    width: WIDTH,
    height: HEIGHT,
    shapes: chart(drawn, { ...frame, leastMargin: 0.05 }),
  };
}
