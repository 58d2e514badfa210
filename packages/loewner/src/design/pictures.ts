import { elementCenters, type Structure, visiblePolygons } from "@loewner/fem";
import { type Body, fieldPicture, type Picture, type PictureOptions } from "@loewner/report";

/** A solid is shown by its densest elements, which together hold this share of the material. */
const SHOWN_SHARE = 0.7;

/** A section leaves out the elements below this share of the greatest amount. */
const VOID_SHARE = 0.05;

/** The least amount among the densest elements that hold the shown share of the material. */
function threshold({ volumes }: Structure, amounts: Float64Array): number {
  const volume = amounts.reduce((sum, amount, e) => sum + amount * volumes[e], 0);
  let held = 0;
  for (const e of [...amounts.keys()].sort((a, b) => amounts[b] - amounts[a])) {
    held += amounts[e] * volumes[e];
    if (held >= SHOWN_SHARE * volume) return amounts[e];
  }
  return 0;
}

/** `material` shows an amount for each element. A solid shows its densest part, and a `section`. */
export function materialPictures(
  body: Body,
  structure: Structure,
  amounts: Float64Array,
  label: string,
  options?: PictureOptions,
): Record<string, Picture> {
  const { mesh } = structure;
  const range = [0, amounts.reduce((most, amount) => Math.max(most, amount), 0)] as const;
  const draw = (title: string, label: string, keep?: (e: number) => boolean) =>
    fieldPicture(
      body,
      { title, label, polygons: visiblePolygons(mesh, keep), values: amounts, range },
      options,
    );
  if (mesh.dimension === 2) return { material: draw("Material", label) };

  // Rounding down keeps elements that differ only by the solver's tolerance on the same side.
  const exact = 0.99 * threshold(structure, amounts);
  const digit = 10 ** (Math.floor(Math.log10(exact)) - 1);
  const least = Number((digit * Math.floor(exact / digit)).toPrecision(2));
  const centers = elementCenters(mesh);
  const ys = centers.filter((_, k) => k % 3 === 1).sort();
  const cut = ys[0] + 0.499 * (ys[ys.length - 1] - ys[0]);
  return {
    material: draw("Material", `${label}, where above ${least}`, (e) => amounts[e] >= least),
    section: draw(
      "Section",
      `${label}, cut across y`,
      (e) => centers[3 * e + 1] >= cut && amounts[e] >= VOID_SHARE * range[1],
    ),
  };
}
