/** The pictures and files of a truss. */
import { elementStrains, nodalVectors, writeVtu } from "@loewner/fem";
import { type Body, barsPicture, type Picture, type PictureOptions } from "@loewner/report";
import type { SizedStructure } from "@loewner/topology";
import { modeFields, modePictures, type SizedDesign } from "./modes.ts";

export function trussViews({
  structure,
  material,
}: Pick<SizedStructure, "structure" | "material">) {
  const { mesh } = structure;
  const { nodes } = mesh;

  const stressesOf = ({ sizes, displacements }: SizedDesign) =>
    displacements.map((u) =>
      elementStrains(structure, u).map((strain, e) => sizes[e] && (material?.young ?? 1) * strain),
    );

  const forcesOf = (design: SizedDesign) =>
    stressesOf(design).map((stresses) => stresses.map((stress, e) => stress * design.sizes[e]));

  return {
    amounts: ({ sizes }: SizedDesign) => sizes,
    stored: ({ sizes }: SizedDesign) => ({
      sections: sizes,
      barNodes: Array.from(nodes, (node) => mesh.nodeLabels?.[node] ?? node),
    }),
    rows: ({ sizes }: SizedDesign): [string, string][] => [
      ["bars", `${sizes.filter((size) => size > 0).length} of ${sizes.length}`],
    ],
    draw(body: Body, design: SizedDesign, options?: PictureOptions): Record<string, Picture> {
      const { sizes } = design;
      const forces = design.displacements.length > 0 ? forcesOf(design) : undefined;
      const draw = (title: string, on: Body) =>
        barsPicture(on, { title, nodes, sizes, forces }, options);
      return { material: draw("Bars", body), ...modePictures(structure, body, design, draw) };
    },
    files(design: SizedDesign): [string, string][] {
      const byCase = (name: string, fields: readonly Float64Array[]) =>
        Object.fromEntries(fields.map((field, l) => [`${name}_${l + 1}`, field]));
      const motions = design.displacements.map((u) => nodalVectors(structure, u));
      const nodeData = { ...byCase("displacement", motions), ...modeFields(structure, design) };
      const elementData = {
        section: design.sizes,
        ...byCase("force", forcesOf(design)),
        ...byCase("stress", stressesOf(design)),
      };
      return [["design.vtu", writeVtu(mesh, { nodeData, elementData })]];
    },
  };
}
