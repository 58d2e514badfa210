import {
  elementCenters,
  type Mesh,
  outlineEdges,
  selectNodes,
  visiblePolygons,
} from "@loewner/fem";
import {
  type Body,
  convergencePicture,
  directionsPicture,
  fieldPicture,
  type Picture,
  type PictureOptions,
} from "@loewner/report";
import type { DesignResult } from "./design.ts";
import type { DesignFile } from "./schema.ts";

export interface DesignPictures {
  /** The trace of the tensors; of a solid, the densest part. */
  readonly material: Picture;
  /** Of a solid: the trace on a cut through the middle. */
  readonly section?: Picture;
  readonly directions: Picture;
  readonly convergence: Picture;
}

/** A solid is shown by its densest elements, which together hold this share of the material. */
const SHOWN_SHARE = 0.7;

/** A section leaves out the elements below this share of the greatest trace. */
const VOID_SHARE = 0.05;

export const loadCaseName = ({ loadCases }: DesignFile, l: number) =>
  loadCases[l].name ?? (loadCases.length > 1 ? `load case ${l + 1}` : "load");

function bodyOf(file: DesignFile, mesh: Mesh): Body {
  return {
    dimension: mesh.dimension,
    coordinates: mesh.coordinates,
    outline: outlineEdges(mesh),
    supports: file.supports.map(({ where, fix }) => ({
      nodes: selectNodes(mesh, where),
      sliding: new Set(fix).size < mesh.dimension,
    })),
    loads: file.loadCases.flatMap(({ loads }, l) =>
      loads.map(({ where = {}, force, traction, bodyForce }) => ({
        nodes: selectNodes(mesh, where),
        force: force ?? traction ?? bodyForce ?? [],
        name: loadCaseName(file, l),
      })),
    ),
  };
}

/** The least trace among the densest elements that hold the shown share of the material. */
function threshold({ traces, volume, structure }: DesignResult): number {
  let held = 0;
  for (const e of [...traces.keys()].sort((a, b) => traces[b] - traces[a])) {
    held += traces[e] * structure.volumes[e];
    if (held >= SHOWN_SHARE * volume) return traces[e];
  }
  return 0;
}

/** The pictures of a result, for `toPng` and `toSvg` of "@loewner/report". */
export function designPictures(result: DesignResult, options?: PictureOptions): DesignPictures {
  const { file, traces, tensors, history } = result;
  const { mesh } = result.structure;
  const body = bodyOf(file, mesh);
  const centers = elementCenters(mesh);
  const range = [0, traces.reduce((most, trace) => Math.max(most, trace), 0)] as const;
  const trace = (title: string, label: string, keep?: (e: number) => boolean) =>
    fieldPicture(
      body,
      { title, label, polygons: visiblePolygons(mesh, keep), values: traces, range },
      options,
    );
  const common = {
    directions: directionsPicture(
      body,
      { title: "Principal directions", centers, tensors },
      options,
    ),
    convergence: convergencePicture(history),
  };
  if (mesh.dimension === 2)
    return { material: trace("Material", "trace of the elasticity tensor"), ...common };

  // Rounding down keeps elements that differ only by the solver's tolerance on the same side.
  const exact = 0.99 * threshold(result);
  const digit = 10 ** (Math.floor(Math.log10(exact)) - 1);
  const least = Number((digit * Math.floor(exact / digit)).toPrecision(2));
  const ys = centers.filter((_, k) => k % 3 === 1).sort();
  const cut = ys[0] + 0.499 * (ys[ys.length - 1] - ys[0]);
  return {
    material: trace(
      "Material",
      `trace of the elasticity tensor, where above ${least}`,
      (e) => traces[e] >= least,
    ),
    section: trace(
      "Section",
      "trace of the elasticity tensor, cut across y",
      (e) => centers[3 * e + 1] >= cut && traces[e] >= VOID_SHARE * range[1],
    ),
    ...common,
  };
}
