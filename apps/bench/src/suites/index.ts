import type { Bench } from "../bench.ts";

interface Suite {
  readonly summary: string;
  load(): Promise<{ run(bench: Bench): Promise<unknown> | unknown }>;
}

export const SUITES: Readonly<Record<string, Suite>> = {
  sdp: {
    summary: "SDPLIB and the structural set: CSDP against both kernels",
    load: () => import("./sdp.ts"),
  },
  kernels: {
    summary: "the dense kernels, and wasm against ml-matrix",
    load: () => import("./kernels.ts"),
  },
  startup: {
    summary: "the whole command on a tiny problem, against node -e 0",
    load: () => import("./startup.ts"),
  },
};
