/** The pictures and files of a SIMP design. */
import { isotropicTensor, visiblePolygons, writeStl } from "@loewner/fem";
import { type Body, fieldPicture, type Picture, type PictureOptions } from "@loewner/report";
import type { SimpDomain, SimpResult } from "@loewner/topology";
import { materialPictures } from "../pictures.ts";
import { DEFAULT_POISSON } from "../problem.ts";
import type { Designer } from "../route.ts";
import { solidVtu } from "../vtu.ts";
import { modeFields, modePictures } from "./modes.ts";

type Views = Pick<Designer<SimpResult>, "amounts" | "stored" | "files"> & {
  rows(result: SimpResult): [string, string][];
  draw(body: Body, result: SimpResult, options?: PictureOptions): Record<string, Picture>;
};

/** A plane mode is drawn without the elements below this share of the greatest density. */
const FAINT = 0.1;

const above = (densities: Float64Array, threshold: number) => ({
  threshold,
  keep: (e: number) => densities[e] >= threshold,
});

export function simpViews({ structure, material = {}, bounds = [0, 1] }: SimpDomain): Views {
  const { mesh, volumes } = structure;

  /** The densest elements that, were they solid, would have the design's volume. */
  function solidPart({ densities, volume }: SimpResult) {
    let left = volume / bounds[1];
    const order = [...densities.keys()].sort((a, b) => densities[b] - densities[a]);
    const last = order.find((e) => {
      left -= volumes[e];
      return left <= 0;
    });
    const least = densities[last ?? order[order.length - 1]];
    // In a design of black and white, that count can reach into the void.
    return above(densities, Math.max(least, bounds[0] + 0.01 * (densities[order[0]] - bounds[0])));
  }

  const modesOf = (result: SimpResult) => ({ ...result, sizes: result.stiffnesses });

  return {
    amounts: ({ densities }) => densities,
    stored: ({ densities }) => ({ densities }),
    rows: ({ greyness }) => [["greyness", `${(100 * greyness).toFixed(1)}%`]],
    draw(body, result, options) {
      const { densities: values } = result;
      const { threshold, keep } =
        mesh.dimension === 3 ? solidPart(result) : above(values, FAINT * bounds[1]);
      const field = {
        label: `density, where above ${threshold.toPrecision(2)}`,
        polygons: visiblePolygons(mesh, keep),
        values,
        range: [0, bounds[1]] as const,
      };
      const draw = (title: string, on: Body) => fieldPicture(on, { ...field, title }, options);
      return {
        ...materialPictures(body, structure, values, "density", options),
        ...(mesh.dimension === 3 && { material: draw("Material", body) }),
        ...modePictures(structure, body, modesOf(result), draw),
      };
    },
    *files(result) {
      const { densities, stiffnesses, displacements } = result;
      const unit = isotropicTensor(
        mesh.dimension,
        material.young ?? 1,
        material.poisson ?? DEFAULT_POISSON,
      );
      const s = unit.length;
      const tensors = new Float64Array(s * densities.length).map(
        (_, k) => stiffnesses[Math.floor(k / s)] * unit[k % s],
      );
      yield [
        "design.vtu",
        solidVtu(structure, tensors, displacements, {
          nodeData: modeFields(structure, modesOf(result)),
          elementData: { density: densities },
        }),
      ];
      if (mesh.dimension === 3) yield ["design.stl", writeStl(mesh, solidPart(result).keep)];
    },
  };
}
