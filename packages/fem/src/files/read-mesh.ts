import { decodeText, decompress, type Source, textBytes } from "@loewner/linalg/decode";
import { InputError, inPlace, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Mesh } from "../mesh/mesh.ts";
import { readAbaqus } from "./abaqus.ts";
import { type Draft, finishDraft } from "./draft.ts";
import { readGmsh } from "./gmsh.ts";
import type { MeshFileOptions } from "./lines.ts";
import { readNastran } from "./nastran.ts";

export interface FileMesh extends Mesh {
  /** What the file holds, unused nodes and cells of every dimension included. */
  readonly file: {
    readonly format: "gmsh" | "abaqus" | "nastran";
    readonly nodeCount: number;
    readonly elementCount: number;
  };
}

/**
 * Reads a Gmsh, Abaqus or Nastran mesh, known by its content. The cells of the highest dimension
 * become the elements, and a mesh in a plane of constant z is 2D.
 */
export function readMesh(source: Source, options: MeshFileOptions = {}): FileMesh {
  rejectUnknownKeys(options, ["name", "include"]);
  const [format, draft] = readDraft(source, options);
  const mesh = inPlace(options.name ?? "input", () => finishDraft(draft, format !== "gmsh"));
  const elementCount = draft.cellLabels.length + draft.otherCells;
  return { ...mesh, file: { format, nodeCount: draft.nodeLabels.length, elementCount } };
}

function readDraft(source: Source, options: MeshFileOptions): [FileMesh["file"]["format"], Draft] {
  const { name } = options;
  const head = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 4096));
  const raw = decompress(source, name);
  if (/^\$MeshFormat\s+[\d.]+ 1 /m.test(head(raw))) return ["gmsh", readGmsh(raw, name)];
  const bytes = textBytes(raw, name);
  if (/^[ \t]*\$MeshFormat\b/im.test(head(bytes))) return ["gmsh", readGmsh(bytes, name)];
  const text = decodeText(bytes, name);
  if (/^[ \t]*\*(node|element|heading|part|include)[ \t]*(,|$)/im.test(text)) {
    return ["abaqus", readAbaqus(text, options)];
  }
  if (/^[ \t]*(BEGIN[ \t]+BULK|(GRID|CHEXA|CTETRA|CQUAD\d|CTRIA\d|CROD)[ \t,*])/im.test(text)) {
    return ["nastran", readNastran(text, options)];
  }
  const cause =
    text.trim() === ""
      ? "the file is empty"
      : "this is no Gmsh (2.2 or 4.1), Abaqus or Nastran mesh";
  throw new InputError(`${name ?? "input"}: ${cause}`);
}
