/** The modes of vibration and buckling of a design, for pictures and for ParaView. */
import { type Fields, nodalVectors, type Structure } from "@loewner/fem";
import { maxAbs } from "@loewner/linalg/vectors";
import type { Body, Picture } from "@loewner/report";
import type { TopologyResult } from "@loewner/topology";

export type SizedDesign = Pick<
  TopologyResult,
  "sizes" | "displacements" | "vibrationModes" | "bucklingMode"
>;

/** A mode is drawn with its greatest displacement at this share of the body's mean side. */
const SWING = 0.08;
/** Elements below this share of the greatest size are too faint to set the scale of a mode. */
const FAINT = 0.01;

/** The body in the shape of a mode. Nodes of faint elements move no farther than the others. */
function inShape(structure: Structure, body: Body, sizes: Float64Array, mode: Float64Array): Body {
  const { coordinates, dimension: d, nodes, nodeStart } = structure.mesh;
  const motion = nodalVectors(structure, mode);
  const swingAt = (node: number) => Math.hypot(...motion.subarray(d * node, d * node + d));
  const least = FAINT * maxAbs(sizes);
  let swing = 0;
  sizes.forEach((size, e) => {
    for (let k = nodeStart[e]; size >= least && k < nodeStart[e + 1]; k++) {
      swing = Math.max(swing, swingAt(nodes[k]));
    }
  });
  const sides = Array.from({ length: d }, (_, i) => {
    const along = coordinates.filter((_, k) => k % d === i).sort();
    return along[along.length - 1] - along[0];
  });
  const narrowest = Math.max(...sides) / 8;
  const reach =
    SWING * sides.reduce((room, side) => room * Math.max(side, narrowest), 1) ** (1 / d);
  const moved = coordinates.map(
    (x, k) => x + (reach * motion[k]) / (Math.max(swing, swingAt(Math.floor(k / d))) || 1),
  );
  return { ...body, outline: [], coordinates: moved };
}

/** `vibration` and `buckling`, as far as the design has those modes. */
export function modePictures(
  structure: Structure,
  body: Body,
  { sizes, vibrationModes: [vibration] = [], bucklingMode }: SizedDesign,
  draw: (title: string, body: Body) => Picture,
): Record<string, Picture> {
  const picture = (title: string, mode: Float64Array) =>
    draw(title, inShape(structure, body, sizes, mode));
  return {
    ...(vibration && { vibration: picture("Lowest mode of vibration", vibration) }),
    ...(bucklingMode && { buckling: picture("Buckling mode", bucklingMode) }),
  };
}

export function modeFields(structure: Structure, design: SizedDesign): Fields {
  const { vibrationModes = [], bucklingMode } = design;
  const fields = Object.fromEntries(
    vibrationModes.map((mode, k) => [`vibration_${k + 1}`, nodalVectors(structure, mode)]),
  );
  return bucklingMode ? { ...fields, buckling: nodalVectors(structure, bucklingMode) } : fields;
}
