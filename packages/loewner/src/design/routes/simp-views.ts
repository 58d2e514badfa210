/** The pictures and files of a SIMP design. */
import { isotropicTensor, nodalVectors, visiblePolygons, writeStl } from "@loewner/fem";
import { type Body, fieldPicture, type Picture, type PictureOptions } from "@loewner/report";
import type { SimpDomain, SimpResult } from "@loewner/topology";
import { materialPictures } from "../pictures.ts";
import { DEFAULT_POISSON } from "../problem.ts";
import type { Designer } from "../route.ts";
import { solidVtu } from "../vtu.ts";

type Views = Pick<Designer<SimpResult>, "amounts" | "stored" | "files"> & {
  rows(result: SimpResult): [string, string][];
  draw(body: Body, result: SimpResult, options?: PictureOptions): Record<string, Picture>;
};

/** A mode is drawn with its greatest displacement at this share of the body's size. */
const SWING = 0.06;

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
    const threshold = Math.max(least, bounds[0] + 0.01 * (densities[order[0]] - bounds[0]));
    return { threshold, keep: (e: number) => densities[e] >= threshold };
  }

  function modePicture(
    body: Body,
    title: string,
    mode: Float64Array,
    result: SimpResult,
    options?: PictureOptions,
  ) {
    const polygons = visiblePolygons(
      mesh,
      mesh.dimension === 2 ? (e) => result.densities[e] > 0.1 * bounds[1] : solidPart(result).keep,
    );
    const { coordinates, dimension: d } = mesh;
    const motion = nodalVectors(structure, mode);
    const swingAt = (node: number) => Math.hypot(...motion.subarray(d * node, d * node + d));
    const swing = polygons.nodes.reduce((most, node) => Math.max(most, swingAt(node)), 0);
    const size = volumes.reduce((sum, v) => sum + v) ** (1 / d);
    const shown = new Set(polygons.nodes);
    const moved = coordinates.map(
      (x, k) => x + (shown.has(Math.floor(k / d)) ? (SWING * size * motion[k]) / swing : 0),
    );
    const field = {
      title,
      label: "density, in the shape of the mode",
      polygons,
      values: result.densities,
      range: [0, bounds[1]] as const,
    };
    return fieldPicture({ ...body, outline: [], coordinates: moved }, field, options);
  }

  return {
    amounts: ({ densities }) => densities,
    stored: ({ densities }) => ({ densities }),
    rows: ({ greyness }) => [["greyness", `${(100 * greyness).toFixed(1)}%`]],
    draw(body, result, options) {
      const { densities, vibrationModes: [vibration] = [], bucklingMode } = result;
      const pictures = materialPictures(body, structure, densities, "density", options);
      if (mesh.dimension === 3) {
        const { threshold, keep } = solidPart(result);
        const label = `density, where above ${threshold.toPrecision(2)}`;
        const field = {
          title: "Material",
          label,
          polygons: visiblePolygons(mesh, keep),
          values: densities,
          range: [0, bounds[1]] as const,
        };
        pictures.material = fieldPicture(body, field, options);
      }
      if (vibration)
        pictures.vibration = modePicture(
          body,
          "Lowest mode of vibration",
          vibration,
          result,
          options,
        );
      if (bucklingMode)
        pictures.buckling = modePicture(body, "Buckling mode", bucklingMode, result, options);
      return pictures;
    },
    *files(result) {
      const { densities, stiffnesses, displacements, vibrationModes = [], bucklingMode } = result;
      const unit = isotropicTensor(
        mesh.dimension,
        material.young ?? 1,
        material.poisson ?? DEFAULT_POISSON,
      );
      const s = unit.length;
      const tensors = new Float64Array(s * densities.length).map(
        (_, k) => stiffnesses[Math.floor(k / s)] * unit[k % s],
      );
      const nodeData = Object.fromEntries(
        vibrationModes.map((mode, k) => [`vibration_${k + 1}`, nodalVectors(structure, mode)]),
      );
      if (bucklingMode) nodeData.buckling = nodalVectors(structure, bucklingMode);
      yield [
        "design.vtu",
        solidVtu(structure, tensors, displacements, {
          nodeData,
          elementData: { density: densities },
        }),
      ];
      if (mesh.dimension === 3) yield ["design.stl", writeStl(mesh, solidPart(result).keep)];
    },
  };
}
