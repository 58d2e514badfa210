/** What a stress limit adds to the pictures, the summary and the files of free material. */
import type { FreeMaterialResult } from "@loewner/fmo";
import { type Picture, type PictureOptions, sideBySide } from "@loewner/report";
import { digits } from "../summary.ts";

const PAIR_WIDTH = 1280;
const NARROWEST = 400;

/** Draws values that are laid out as a result's traces, on a scale from zero to `most`. */
export type DrawStress = (stresses: Float64Array, most: number, options: PictureOptions) => Picture;

/** The stress without the limit beside that with it, on one scale. */
export function stressPictures(
  { stresses, stress = 0, unlimited }: FreeMaterialResult,
  draw: DrawStress,
  options: PictureOptions = {},
): Record<string, Picture> {
  if (!stresses || !unlimited) return {};
  const width = Math.max(NARROWEST, Math.floor((options.width ?? PAIR_WIDTH) / 2));
  const most = Math.max(stress, unlimited.stress);
  const panel = (name: string, values: Float64Array, peak: number) => ({
    ...draw(values, most, { width }),
    title: `${name}: peak ${digits(peak, 4)}`,
  });
  return {
    stress: sideBySide("Stress before and after", [
      panel("Without the limit", unlimited.stresses, unlimited.stress),
      panel("With the limit", stresses, stress),
    ]),
  };
}

export function stressRows({ stressLimit, unlimited }: FreeMaterialResult): [string, string][] {
  if (stressLimit === undefined || !unlimited) return [];
  return [
    ["stress limit", digits(stressLimit)],
    [
      "without it",
      `objective ${digits(unlimited.objective)}, peak stress ${digits(unlimited.stress)}`,
    ],
  ];
}

export const stressFigures = ({ stressLimit, unlimited }: FreeMaterialResult) =>
  unlimited
    ? { stressLimit, unlimited: { objective: unlimited.objective, stress: unlimited.stress } }
    : {};
