export { type Analysis, type AnalysisOptions, analyse } from "./analysis.ts";
export { type Assembler, createAssembler } from "./assembly.ts";
export { bar2, hex8, quad4, quad8 } from "./elements/cubes.ts";
export type { Element, Quadrature } from "./elements/element.ts";
export { tet4, tri3, tri6 } from "./elements/simplices.ts";
export type { MeshFileOptions } from "./files/lines.ts";
export { type FileMesh, readMesh } from "./files/read-mesh.ts";
export { writeStl } from "./files/stl.ts";
export { type Fields, type VtuOptions, writeVtu } from "./files/vtu.ts";
export { geometricStiffnessMatrix } from "./geometric-stiffness.ts";
export { type Load, loadVector } from "./loads.ts";
export { isotropicTensor } from "./mandel.ts";
export { elementMass, massMatrix } from "./mass.ts";
export { type BoxOptions, boxMesh } from "./mesh/box.ts";
export { createMesh, type GroupData, type MeshData } from "./mesh/create.ts";
export { type Surface, type SurfaceOptions, surfaceMesh } from "./mesh/generated-surfaces.ts";
export {
  type Axis,
  type ElementBlock,
  elementCenters,
  type Grid,
  type Group,
  type Mesh,
} from "./mesh/mesh.ts";
export { type Span, selectElements, selectNodes, type Where } from "./mesh/selection.ts";
export { outlineEdges, type Polygons, visiblePolygons } from "./mesh/surface.ts";
export { type MultigridLayout, multigridLayout } from "./multigrid.ts";
export { type PointMass, pointMassVector } from "./point-masses.ts";
export { elementStrains, elementStresses } from "./recovery.ts";
export { rigidBodyModes } from "./rigid-motions.ts";
export { SHEAR_CORRECTION, sectionTensors } from "./shell/section.ts";
export { createShell, isShell, type Shell } from "./shell/shell.ts";
export { type ElementStiffness, elementStiffness, stiffnessMatrix } from "./stiffness.ts";
export type { StrainTable } from "./strain-table.ts";
export { createStructure, nodalVectors, type Structure, type Support } from "./structure.ts";
