import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { Mesh } from "../mesh/mesh.ts";

/** Named arrays, each with a whole number of components to a node or an element. */
export type Fields = Readonly<Record<string, ArrayLike<number>>>;

export interface VtuOptions {
  /** Fields of two components get a third, of zero, so that ParaView takes them as vectors. */
  readonly nodeData?: Fields;
  readonly elementData?: Fields;
  /** Default: text up to 50,000 elements, base64 above. */
  readonly encoding?: "text" | "base64";
}

type Numbers = Float64Array | Int32Array | Uint8Array;

const LARGEST_TEXT = 50_000;

/** The mesh and its fields as a VTK XML unstructured grid, which ParaView opens. */
export function writeVtu(mesh: Mesh, options: VtuOptions = {}): string {
  rejectUnknownKeys(options, ["nodeData", "elementData", "encoding"]);
  const text = options.encoding ? options.encoding === "text" : mesh.elementCount <= LARGEST_TEXT;
  const array = (name: string, values: Numbers, components = 1) => {
    const type =
      values instanceof Float64Array ? "Float64" : values instanceof Int32Array ? "Int32" : "UInt8";
    const format = text ? "ascii" : "binary";
    const head = `type="${type}" Name="${escapeXml(name)}" NumberOfComponents="${components}"`;
    return `<DataArray ${head} format="${format}">${text ? values.join(" ") : base64(values)}</DataArray>`;
  };
  const fields = (data: Fields, count: number, what: string) =>
    Object.entries(data).map(([name, values]) => {
      const components = values.length / count;
      if (!Number.isInteger(components) || components === 0) {
        throw new InputError(`field "${name}" has ${values.length} numbers for ${count} ${what}`);
      }
      if (components === 2) return array(name, padded(values), 3);
      return array(name, new Float64Array(values), components);
    });
  const types = mesh.typeOf.map((type) => mesh.types[type].vtkType);
  return [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">',
    "<UnstructuredGrid>",
    `<Piece NumberOfPoints="${mesh.nodeCount}" NumberOfCells="${mesh.elementCount}">`,
    "<Points>",
    array("points", mesh.dimension === 2 ? padded(mesh.coordinates) : mesh.coordinates, 3),
    "</Points>\n<Cells>",
    array("connectivity", mesh.nodes),
    array("offsets", mesh.nodeStart.subarray(1)),
    array("types", types),
    "</Cells>\n<PointData>",
    ...fields(options.nodeData ?? {}, mesh.nodeCount, "nodes"),
    "</PointData>\n<CellData>",
    ...fields(options.elementData ?? {}, mesh.elementCount, "elements"),
    "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n",
  ].join("\n");
}

function padded(pairs: ArrayLike<number>): Float64Array {
  const triples = new Float64Array(1.5 * pairs.length);
  for (let k = 0; k < pairs.length; k++) triples[k + (k >> 1)] = pairs[k];
  return triples;
}

const escapeXml = (text: string) =>
  text.replace(/\p{Cc}/gu, " ").replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** The length in bytes, then the bytes, as VTK wants them. */
function base64(values: Numbers): string {
  const bytes = new Uint8Array(4 + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, values.byteLength, true);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 4);
  const digits = new TextEncoder().encode(
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
  );
  const out = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const word = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
    for (let shift = 18; shift >= 0; shift -= 6) out[to++] = digits[(word >> shift) & 63];
  }
  out.fill("=".charCodeAt(0), Math.ceil((4 * bytes.length) / 3));
  return new TextDecoder().decode(out);
}
