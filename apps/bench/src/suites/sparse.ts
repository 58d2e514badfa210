import {
  boxMesh,
  createAssembler,
  createStructure,
  isotropicTensor,
  loadVector,
  multigridLayout,
  rigidBodyModes,
  stiffnessMatrix,
} from "@loewner/fem";
import { choleskySolver, createKernels, type SparseMatrix, sparseMultiply } from "@loewner/linalg";
import { axpy, norm } from "@loewner/linalg/vectors";
import { aggregationMultigrid, conjugateGradient, geometricMultigrid } from "@loewner/pcg";
import type { Bench } from "../bench.ts";

const DIRECT_BOXES = ["490x245", "1000x500", "32x32x32"];
const MULTIGRID_BOXES = ["490x245", "32x32x32", "64x64x64"];

function seconds(work: () => unknown): number {
  const began = performance.now();
  work();
  return (performance.now() - began) / 1000;
}

function cantilever(box: string) {
  const cells = box.split("x").map(Number);
  const fix = (["x", "y", "z"] as const).slice(0, cells.length);
  const structure = createStructure(boxMesh(cells, cells), [{ where: { x: 0 }, fix }]);
  const k = stiffnessMatrix(createAssembler(structure), isotropicTensor(cells.length, 1, 0.3));
  return { structure, k, f: loadVector(structure, [{ where: { x: cells[0] }, force: cells }]) };
}

function residual(k: SparseMatrix, u: Float64Array, f: Float64Array): string {
  const r = new Float64Array(f.length);
  sparseMultiply(k, u, r);
  axpy(-1, f, r);
  return (norm(r) / norm(f)).toExponential(0);
}

function measureDirect(box: string, threads: number) {
  const { k, f } = cantilever(box);
  return (["auto", "wasm"] as const).map((name) => {
    const kernels = createKernels({ name, threads });
    const began = performance.now();
    const system = choleskySolver({ kernels }).analyse(k);
    const analysis = (performance.now() - began) / 1000;
    const factors = [0, 1].map(() => seconds(() => system.factor(k)));
    system.solve(f.slice());
    const u = f.slice();
    const solve = seconds(() => system.solve(u));
    const sizes = [k.rows, system.flops / 1e9, system.bytes / 1e6];
    return [`${box}, ${kernels.name}`, ...sizes, analysis, ...factors, solve, residual(k, u, f)];
  });
}

function measureMultigrid(box: string) {
  const { structure, k, f } = cantilever(box);
  const layout = multigridLayout(structure);
  if (!("elements" in layout)) throw new Error("a box has no lattice");
  const builders = {
    geometric: () => geometricMultigrid(k, layout),
    aggregation: () =>
      aggregationMultigrid(k, {
        components: structure.mesh.dimension,
        unknowns: structure.unknownOf,
        nearNullSpace: rigidBodyModes(structure),
      }),
  };
  return Object.entries(builders).map(([name, build]) => {
    const began = performance.now();
    const preconditioner = build();
    const setUp = (performance.now() - began) / 1000;
    const update = seconds(() => preconditioner.update(k));
    const solve = () => conjugateGradient(preconditioner.operator, f, { preconditioner });
    const { x, iterations } = solve();
    return [
      `${box}, ${name}`,
      k.rows,
      setUp,
      update,
      seconds(solve),
      iterations,
      residual(k, x, f),
    ];
  });
}

export function run(bench: Bench): void {
  const direct = DIRECT_BOXES.filter((box) => bench.selects(`cholesky ${box}`));
  const { threads } = bench.settings;
  bench.table(
    `Sparse Cholesky of an elastic box, in seconds. Threads: ${threads}`,
    "Box|Unknowns|GFLOP|MB|Analysis|First factor|Next factor|Solve|Residual".split("|"),
    direct.flatMap((box) => measureDirect(box, threads)),
  );
  bench.table(
    "Conjugate gradients with multigrid on an elastic box, in seconds",
    ["Box", "Unknowns", "Set-up", "Update", "Solve", "Iterations", "Residual"],
    MULTIGRID_BOXES.filter((box) => bench.selects(`multigrid ${box}`)).flatMap(measureMultigrid),
  );
}
