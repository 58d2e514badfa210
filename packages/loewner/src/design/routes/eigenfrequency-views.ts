/** The pictures, files and figures of a free-material design with its modes of vibration. */
import { type Structure, visiblePolygons } from "@loewner/fem";
import type { EigenfrequencyResult } from "@loewner/fmo";
import { maxAbs } from "@loewner/linalg/vectors";
import { type Body, fieldPicture } from "@loewner/report";
import { bodyOf } from "../body.ts";
import type { Designer } from "../route.ts";
import type { DesignFile } from "../schema/index.ts";
import { digits } from "../summary.ts";
import { solidVtu, upperTriangles } from "../vtu.ts";
import { tensorViews } from "./free-material.ts";
import { modeFields, modePictures } from "./modes.ts";

type Views = Omit<Designer<EigenfrequencyResult>, "solver" | "structure" | "steps">;

const DRAWN_MODES = 4;
/** The mode of a solid is drawn without the elements below this share of the greatest trace. */
const VOID_SHARE = 0.05;

export function eigenfrequencyViews(file: DesignFile, structure: Structure): Views {
  const views = tensorViews(file, structure);
  return {
    ...views,
    pictures(result, options) {
      const { traces, displacements, modes, eigenvalues } = result;
      const body = { ...bodyOf(file, structure.mesh), loads: [] };
      const range = [0, maxAbs(traces)] as const;
      const least = structure.mesh.dimension === 3 ? VOID_SHARE * range[1] : 0;
      const polygons = visiblePolygons(structure.mesh, (e) => traces[e] >= least);
      const field = { polygons, values: traces, range };
      const pictures = modes.slice(0, DRAWN_MODES).map((mode, k) => {
        const title = `Mode ${k + 1}, eigenvalue ${digits(eigenvalues[k], 5)}`;
        const draw = (_: string, shape: Body) =>
          fieldPicture(shape, { ...field, title, label: `${title}: trace` }, options);
        const design = { sizes: traces, displacements, vibrationModes: [mode] };
        return [`vibration-${k + 1}`, modePictures(structure, body, design, draw).vibration];
      });
      return { ...views.pictures(result, options), ...Object.fromEntries(pictures) };
    },
    files({ traces, tensors, displacements, modes }) {
      const elementData = {
        trace: traces,
        tensor: upperTriangles(tensors, structure.strains.size),
      };
      const nodeData = modeFields(structure, {
        sizes: traces,
        displacements,
        vibrationModes: modes,
      });
      return [
        ["design.vtu", solidVtu(structure, tensors, displacements, { nodeData, elementData })],
      ];
    },
    rows({ upperBound, gap, rank }) {
      const distance = Number.isFinite(gap) ? ` (relative gap ${gap.toExponential(1)})` : "";
      return [
        ["upper bound", upperBound === undefined ? "" : digits(upperBound) + distance],
        ["rank", String(rank)],
      ];
    },
    figures: ({ upperBound, rank }) => ({ upperBound, rank }),
  };
}
