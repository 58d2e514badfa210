/** The designs of the suites `simp` and `self-weight`. */
import type { DesignFile, DesignOptions } from "loewner/design";
import { withElements } from "../suites/designs.ts";
import { hemisphere } from "./hemisphere.ts";

interface Case {
  /** A file of `examples/designs`, without its ending. */
  readonly example: string;
  readonly change?: (file: DesignFile) => DesignFile;
  readonly options?: DesignOptions;
  /** It starts from the result of this case, which must have run into the same folder. */
  readonly refines?: string;
}

export const SIMP: Readonly<Record<string, Case>> = {
  "mbb-300x100": { example: "mbb-beam" },
  "hexahedra-100k": {
    example: "simp-cantilever-3d",
    change: withElements(74, 37, 37),
    options: { maxIterations: 30 },
  },
  "ten-bar": { example: "ten-bar" },
};

export const SELF_WEIGHT: Readonly<Record<string, Case>> = {
  "l-beam-matrix": { example: "l-beam" },
  "l-beam-cholesky": { example: "l-beam", options: { worstCase: "cholesky" } },
  "l-beam-axes": { example: "l-beam", options: { worstCase: "axes" } },
  "hemisphere-50k": { example: "hemisphere", options: { readFile: () => hemisphere(200, 13) } },
  "hemisphere-330k": {
    example: "hemisphere",
    options: { readFile: () => hemisphere(200, 24) },
    refines: "hemisphere-50k",
  },
};
