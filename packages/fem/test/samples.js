/** One plate in each format: a 2 × 1 rectangle of a quadrilateral and two triangles. */
const NODES = [
  [10, 0, 0],
  [7, 1, 0],
  [30, 2, 0],
  [4, 2, 1],
  [5, 1, 1],
  [60, 0, 1],
  [99, 5, 5],
];

export const gmsh2 = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
3
1 1 "wall"
1 2 "free end"
2 3 "plate"
$EndPhysicalNames
$Nodes
7
${NODES.map((node) => `${node.join(" ")} 0`).join("\n")}
$EndNodes
$Elements
6
1 1 2 1 1 10 60
2 1 2 2 2 30 4
3 3 2 3 1 10 7 5 60
4 3 2 8 1 10 7 5 60
5 2 2 3 1 7 30 4
6 2 2 3 1 7 5 4
$EndElements
`;

/** Version 4.1, as text or as binary of either byte order. */
export function gmsh4(mode = "text") {
  const parts = [];
  const text = (words) => parts.push(Buffer.from(words));
  const row = (kinds, ...values) => {
    if (mode === "text") return text(`${values.join(" ")}\n`);
    values.forEach((value, k) => {
      const kind = kinds[k] ?? kinds.at(-1);
      const bytes = Buffer.alloc(kind === "i" ? 4 : 8);
      if (kind === "i") bytes.writeInt32LE(value);
      else if (kind === "s") bytes.writeBigUInt64LE(BigInt(value));
      else bytes.writeDoubleLE(value);
      parts.push(mode === "big" ? bytes.reverse() : bytes);
    });
  };
  text(`$MeshFormat\n4.1 ${mode === "text" ? 0 : 1} 8\n`);
  if (mode !== "text") row("i", 1);
  text(`\n$EndMeshFormat\n${/\$PhysicalNames[^$]*/.exec(gmsh2)[0]}$EndPhysicalNames\n$Entities\n`);
  row("s", 0, 2, 1, 0);
  for (const [tag, group] of [
    [1, 1],
    [2, 2],
    [1, 3],
  ])
    row("iddddddsis", tag, 0, 0, 0, 2, 1, 0, 1, group, 0);
  text("\n$EndEntities\n$Nodes\n");
  row("s", 1, 7, 4, 99);
  row("iiis", 2, 1, 0, 7);
  for (const [label] of NODES) row("s", label);
  for (const [, x, y] of NODES) row("d", x, y, 0);
  text("\n$EndNodes\n$Elements\n");
  row("s", 4, 5, 1, 5);
  const blocks = [
    [1, 1, 1, [1, 10, 60]],
    [1, 2, 1, [2, 30, 4]],
    [2, 1, 3, [3, 10, 7, 5, 60]],
    [2, 1, 2, [4, 7, 30, 4], [5, 7, 5, 4]],
  ];
  for (const [dimension, tag, type, ...elements] of blocks) {
    row("iiis", dimension, tag, type, elements.length);
    for (const element of elements) row("s", ...element);
  }
  text("\n$EndElements\n");
  return Buffer.concat(parts);
}

export const abaqus = `*Heading
** The part stands upright, and its instance lays it down.
*Part, name=Plate
*Node
${NODES.map(([label, x, y]) => `${label}, ${-y - 1}, ${x}`).join("\n")}
*Element, type=CPS4R, elset=plate
1, 10, 7,
5, 60
*ELEMENT, TYPE=CPS3,
 ELSET=Plate
2, 7, 30, 4
3, 7, 5, 4
*End Part
*Assembly, name=Assembly
*Instance, name=P-1, part=Plate
1., 0., 0.
0., 0., 0., 0., 0., 1., -90.
*End Instance
*Nset, nset=wall, instance=P-1, generate
10, 60, 50
*Elset, elset=wall, instance=P-1
1,
*Surface, type=ELEMENT, name="free end"
P-1.2, S2
*End Assembly
`;

export const nastran = `SOL 101
CEND
BEGIN BULK
$ Small, large and free fields, a tab, and a cylindrical system.
GRID    10              0.      0.      0.
GRID*   7                               10.-1           0.
*       0.
GRID,30,,.2+1,0.,0.
GRID\t4\t\t2.\t1.0D0\t0.
GRID,5,3,1.,0.,0.
GRID,60,3,0.,0.,0.
GRID,99,,5.,5.,0.
CORD2C  3               0.      1.      0.      0.      1.      1.      +C
+C      1.      1.      0.
CQUAD4  1       1       10      7       5       60
CTRIA3,2,1,7,30,4
CTRIA3,3,1,7,5,4
SPC1,1,12,10,59,THRU,70
SET1,2,30,4
ENDDATA
`;
