import type { Bench } from "../bench.ts";

interface Suite {
  readonly summary: string;
  readonly takesFiles?: boolean;
  load(): Promise<{ run(bench: Bench): Promise<unknown> | unknown }>;
}

export const SUITES: Readonly<Record<string, Suite>> = {
  sdp: {
    summary: "SDPLIB and the structural set: CSDP against both kernels",
    load: () => import("./sdp.ts"),
  },
  fastest: {
    summary: "the same files: both kernels against the best of CSDP, SDPA and DSDP",
    load: async () => (await import("./fastest.ts")).peers,
  },
  "sdp-large": {
    summary: "maxG60, theta102, buck5 and shmup5, with ten minutes each",
    load: async () => (await import("./fastest.ts")).large,
  },
  banded: {
    summary: "banded problems of order 4,000 and 40,000: growth of time and memory",
    load: () => import("./banded.ts"),
  },
  "penalty-sdp": {
    summary: "SDPLIB and the structural set: CSDP against the penalty-barrier method",
    load: async () => (await import("./penalty-barrier.ts")).linear,
  },
  "penalty-cg": {
    summary: "large Lovász numbers by implicit conjugate gradients, against CSDP",
    load: async () => (await import("./penalty-barrier.ts")).implicit,
  },
  "penalty-strategies": {
    summary: "every penalty with every inner solver and preconditioner",
    load: async () => (await import("./penalty-barrier.ts")).strategies,
  },
  nlp: {
    summary: "Hock-Schittkowski and COPS problems, against their published values",
    load: async () => (await import("./penalty-barrier.ts")).nonlinear,
  },
  kernels: {
    summary: "the dense kernels, and wasm against ml-matrix",
    load: () => import("./kernels.ts"),
  },
  sparse: {
    summary: "sparse Cholesky and multigrid on elastic boxes, up to a million unknowns",
    load: () => import("./sparse.ts"),
  },
  fem: {
    summary: "meshing and assembly, up to 480,000 quadrilaterals and 262,144 hexahedra",
    load: () => import("./fem.ts"),
  },
  fmo: {
    summary: "free material up to 30,000 elements: iterations, time in analyses, memory",
    load: async () => (await import("./free-material.ts")).medium,
  },
  "fmo-large": {
    summary: "free material up to 480,000 quadrilaterals and 262,144 hexahedra",
    load: async () => (await import("./free-material.ts")).large,
  },
  "fmo-eigen": {
    summary: "free material with an eigenvalue: the examples, and small ones against CSDP",
    load: () => import("./fmo-eigen.ts"),
  },
  "fmo-parts": {
    summary: "a plate with 8 layers, a Michell beam with 4, and an L-shape with a stress limit",
    load: () => import("./parts.ts"),
  },
  topology: {
    summary: "trusses and sheets with limits on vibration and buckling, up to 5,000 elements",
    load: () => import("./topology.ts"),
  },
  "fmo-csdp": {
    summary: "free material against CSDP on both linear forms",
    load: async () => (await import("./free-material.ts")).csdp,
  },
  simp: {
    summary: "SIMP on the MBB beam and on 100,000 hexahedra, and the ten-bar truss",
    load: async () => (await import("./simp.ts")).simp,
  },
  "self-weight": {
    summary: "the L-beam by each formulation, and the hemisphere up to 330,000 tetrahedra",
    load: async () => (await import("./simp.ts")).selfWeight,
  },
  robust: {
    summary: "trusses, a sheet, free material and SIMP under uncertain loads",
    load: () => import("./robust.ts"),
  },
  batch: {
    summary: "any files through loewner batch, against their reference values",
    takesFiles: true,
    load: async () => (await import("./batch.ts")).answers,
  },
  "batch-throughput": {
    summary: "a sweep of designs on two workers against one",
    load: async () => (await import("./batch.ts")).throughput,
  },
  page: {
    summary: "a free-material design on the playground's page, in Chromium",
    load: () => import("./page.ts"),
  },
  startup: {
    summary: "the whole command on a tiny problem, against node -e 0",
    load: () => import("./startup.ts"),
  },
  conic: {
    summary: "the continuous SeDuMi and CBF files, against their published values",
    load: () => import("./conic.ts"),
  },
  penlab: {
    summary: "PENLAB's BMI and PMI files, with each answer's eigenvalues recomputed",
    load: () => import("./penlab.ts"),
  },
  reading: {
    summary: "the file readers on the largest files",
    load: () => import("./reading.ts"),
  },
  minlp: {
    summary: "MINLPLib files of up to 100 variables, as black boxes",
    load: async () => (await import("./minlp.ts")).small,
  },
  "minlp-large": {
    summary: "the larger MINLPLib files, with exact derivatives",
    load: async () => (await import("./minlp.ts")).large,
  },
  "mixed-conic": {
    summary: "the mixed-integer SDPA and CBF files",
    load: () => import("./mixed-conic.ts"),
  },
  miqp: {
    summary: "cuts, warm starts, branching rules and node selections of the MIQP solver",
    load: () => import("./miqp.ts"),
  },
  "model-size": {
    summary: "building and differentiating models of 100,000 and 1,000,000 variables",
    load: () => import("./model-size.ts"),
  },
  "model-cost": {
    summary: "a model in standard form against its SDPA file",
    load: () => import("./model-cost.ts"),
  },
  feedback: {
    summary: "static output feedback on COMPleib, by the Hermite matrix",
    load: () => import("./feedback.ts"),
  },
};
