/** The pictures and files of a sheet of variable thickness. */
import { isotropicTensor, visiblePolygons } from "@loewner/fem";
import { maxAbs } from "@loewner/linalg/vectors";
import { type Body, fieldPicture, type Picture, type PictureOptions } from "@loewner/report";
import type { SizedStructure } from "@loewner/topology";
import { materialPictures } from "../pictures.ts";
import { DEFAULT_POISSON } from "../problem.ts";
import { solidVtu } from "../vtu.ts";
import { modeFields, modePictures, type SizedDesign } from "./modes.ts";

/** A mode shows the elements above this share of the greatest thickness. */
const SHOWN = { 2: 0.01, 3: 0.2 };

export function sheetViews({ structure, material = {} }: SizedStructure) {
  const { mesh } = structure;
  const d = mesh.dimension;
  const label = d === 2 ? "thickness" : "density";
  return {
    amounts: ({ sizes }: SizedDesign) => sizes,
    stored: ({ sizes }: SizedDesign) => ({ thicknesses: sizes }),
    draw(body: Body, design: SizedDesign, options?: PictureOptions): Record<string, Picture> {
      const { sizes } = design;
      const range = [0, maxAbs(sizes)] as const;
      function drawMode(title: string, on: Body) {
        const polygons = visiblePolygons(mesh, (e) => sizes[e] >= SHOWN[d] * range[1]);
        const field = { title, label: `${label}, in the shape of the mode`, polygons, range };
        return fieldPicture(on, { ...field, values: sizes }, options);
      }
      return {
        ...materialPictures(body, structure, sizes, label, options),
        ...modePictures(structure, body, design, drawMode),
      };
    },
    files(design: SizedDesign): [string, string][] {
      const { sizes, displacements } = design;
      const unit = isotropicTensor(d, material.young ?? 1, material.poisson ?? DEFAULT_POISSON);
      const s = unit.length;
      const tensors = new Float64Array(s * sizes.length).map(
        (_, k) => sizes[Math.floor(k / s)] * unit[k % s],
      );
      const fields = { nodeData: modeFields(structure, design), elementData: { [label]: sizes } };
      return [["design.vtu", solidVtu(structure, tensors, displacements, fields)]];
    },
  };
}
