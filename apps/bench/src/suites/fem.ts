import {
  boxMesh,
  createAssembler,
  createStructure,
  isotropicTensor,
  loadVector,
  stiffnessMatrix,
} from "@loewner/fem";
import type { Bench } from "../bench.ts";

const BOXES = [
  [200, 150],
  [1200, 400],
  [32, 32, 32],
  [64, 64, 64],
];
const REASSEMBLIES = 3;

function timed<T>(work: () => T): [T, number] {
  const began = performance.now();
  const value = work();
  return [value, (performance.now() - began) / 1000];
}

function measure(cells: number[]): number[] {
  const d = cells.length;
  const [structure, setUp] = timed(() => {
    const fix = (["x", "y", "z"] as const).slice(0, d);
    const clamped = createStructure(boxMesh(cells, cells), [{ where: { x: 0 }, fix }]);
    loadVector(clamped, [{ where: { x: cells[0] }, force: cells }]);
    return clamped;
  });
  const [assembler, pattern] = timed(() => createAssembler(structure));
  const tensor = isotropicTensor(d, 1, 0.3);
  const tensors = new Float64Array(tensor.length * structure.mesh.elementCount);
  for (let at = 0; at < tensors.length; at += tensor.length) tensors.set(tensor, at);
  const K = assembler.createMatrix();
  const times = Array.from(
    { length: REASSEMBLIES },
    () => timed(() => stiffnessMatrix(assembler, tensors, K))[1],
  );
  return [structure.mesh.elementCount, structure.unknownCount, setUp, pattern, Math.min(...times)];
}

export function run(bench: Bench): void {
  const boxes = BOXES.filter((cells) => bench.selects(cells.join("x")));
  bench.table(
    "Boxes with one tensor for each element, in seconds",
    ["Box", "Elements", "Unknowns", "Mesh, supports and load", "Pattern", "Assembly"],
    boxes.map((cells) => [cells.join("x"), ...measure(cells)]),
  );
}
