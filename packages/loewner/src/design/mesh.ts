import {
  boxMesh,
  hex8,
  type Mesh,
  quad4,
  quad8,
  readMesh,
  type Surface,
  surfaceMesh,
  tet4,
  tri3,
  tri6,
} from "@loewner/fem";
import { InputError, inPlace } from "@loewner/linalg/input";
import { trussMesh } from "@loewner/topology";
import { readFile as readFromDisk } from "#read-file";
import type { FileOptions } from "./options.ts";
import type { DesignFile } from "./schema/index.ts";

const ELEMENTS = { quad4, quad8, tri3, tri6, hex8, tet4 };

/** Generates or reads the mesh of a design file. */
export const meshOf = (file: DesignFile, options: FileOptions): Mesh =>
  inPlace("mesh", () => {
    const mesh = buildMesh(file.mesh, options);
    if (mesh.types[0].dimension > 1 || file.material.model === "truss") return mesh;
    throw new InputError(`bars need the material.model "truss", not "${file.material.model}"`);
  });

function buildMesh(mesh: DesignFile["mesh"], { readFile = readFromDisk }: FileOptions): Mesh {
  if ("nodes" in mesh) return trussMesh(mesh);
  if ("bars" in mesh) {
    const { elements: cells, ...layout } = mesh;
    return trussMesh({ ...layout, cells });
  }
  if ("box" in mesh) {
    return boxMesh(mesh.box, mesh.elements, {
      element: mesh.element && ELEMENTS[mesh.element],
      cutouts: mesh.cutouts,
    });
  }
  if ("surface" in mesh) {
    const { surface: shape, elements, element, ...sizes } = mesh;
    return surfaceMesh({ shape, ...sizes } as Surface, elements, {
      element: element && ELEMENTS[element],
    });
  }
  const read = (path: string) => {
    try {
      return readFile(path);
    } catch (error) {
      if (error instanceof InputError || !(error instanceof Error)) throw error;
      throw new InputError(`cannot read ${path}: ${error.message}`);
    }
  };
  const folder = mesh.file.replace(/[^/\\]*$/, "");
  const include = (path: string) => read(/^([/\\]|[a-z]:)/i.test(path) ? path : folder + path);
  return readMesh(read(mesh.file), { name: mesh.file, include });
}
