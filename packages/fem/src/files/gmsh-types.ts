import { bar2, bar3, hex8, quad4, quad8 } from "../elements/cubes.ts";
import type { Element } from "../elements/element.ts";
import { tet4, tri3, tri6 } from "../elements/simplices.ts";

const SHAPES = {
  point: 0,
  line: 1,
  triangle: 2,
  quadrilateral: 2,
  tetrahedron: 3,
  hexahedron: 3,
  prism: 3,
  pyramid: 3,
};

// biome-ignore format: a table
const TYPES: Record<number, [nodeCount: number, shape: keyof typeof SHAPES, element?: Element]> = {
  1: [2, "line", bar2], 2: [3, "triangle", tri3], 3: [4, "quadrilateral", quad4],
  4: [4, "tetrahedron", tet4], 5: [8, "hexahedron", hex8], 6: [6, "prism"], 7: [5, "pyramid"],
  8: [3, "line", bar3], 9: [6, "triangle", tri6], 10: [9, "quadrilateral"], 11: [10, "tetrahedron"],
  12: [27, "hexahedron"], 13: [18, "prism"], 14: [14, "pyramid"], 15: [1, "point"],
  16: [8, "quadrilateral", quad8], 17: [20, "hexahedron"], 18: [15, "prism"], 19: [13, "pyramid"],
  20: [9, "triangle"], 21: [10, "triangle"], 22: [12, "triangle"], 23: [15, "triangle"],
  24: [15, "triangle"], 25: [21, "triangle"], 26: [4, "line"], 27: [5, "line"], 28: [6, "line"],
  29: [20, "tetrahedron"], 30: [35, "tetrahedron"], 31: [56, "tetrahedron"],
  36: [16, "quadrilateral"], 37: [25, "quadrilateral"], 92: [64, "hexahedron"], 93: [125, "hexahedron"],
};

export interface GmshType {
  readonly name: string;
  readonly dimension: number;
  readonly nodeCount: number;
  /** Absent for the types that we lack. */
  readonly element?: Element;
}

export function gmshType(code: number): GmshType | undefined {
  if (!(code in TYPES)) return undefined;
  const [nodeCount, shape, element] = TYPES[code];
  return {
    name: `${code} (${nodeCount}-node ${shape})`,
    dimension: SHAPES[shape],
    nodeCount,
    element,
  };
}
