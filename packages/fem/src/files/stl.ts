import { InputError } from "@loewner/linalg/input";
import type { Mesh } from "../mesh/mesh.ts";
import { visiblePolygons } from "../mesh/surface.ts";
import { cross, unit } from "../vectors.ts";

const HEADER_BYTES = 84;
const TRIANGLE_BYTES = 50;

/** The closed surface of the solid elements that `keep` accepts, as a binary STL file. */
export function writeStl(mesh: Mesh, keep?: (e: number) => boolean): Uint8Array {
  const [type] = mesh.types;
  if (type.dimension !== 3) throw new InputError(`STL needs solid elements, not ${type.name}`);
  const { start, nodes, elements } = visiblePolygons(mesh, keep);
  const count = nodes.length - 2 * elements.length;
  const bytes = new Uint8Array(HEADER_BYTES + TRIANGLE_BYTES * count);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode("Loewner"));
  view.setUint32(HEADER_BYTES - 4, count, true);
  const point = (k: number) => [...mesh.coordinates.subarray(3 * nodes[k], 3 * nodes[k] + 3)];
  for (let p = 0, at = HEADER_BYTES; p < elements.length; p++) {
    for (let k = start[p] + 2; k < start[p + 1]; k++, at += TRIANGLE_BYTES) {
      const [a, b, c] = [start[p], k - 1, k].map(point);
      const [ab, ac] = [b, c].map((corner) => corner.map((x, i) => x - a[i]));
      [...(unit(cross(ab, ac)) ?? [0, 0, 0]), ...a, ...b, ...c].forEach((x, i) => {
        view.setFloat32(at + 4 * i, x, true);
      });
    }
  }
  return bytes;
}
