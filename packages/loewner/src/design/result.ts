import type { Structure } from "@loewner/fem";
import type { Progress, Result } from "@loewner/problem";
import type { Picture, PictureOptions } from "@loewner/report";
import type { Round } from "@loewner/robust";
import type { DesignFile } from "./schema/index.ts";

/** The figures of a design, each from an analysis of the design that is returned. */
export interface DesignFigures extends Result {
  /** fᵀu for each load case. */
  readonly compliances: readonly number[];
  readonly volume: number;
  /** Of a convex problem: no design that meets the limits has a smaller objective. */
  readonly lowerBound?: number;
  /** (objective − lowerBound) / objective. */
  readonly gap?: number;
  /** The largest relative excess over a limit or a bound. */
  readonly violation?: number;
  /** The lowest eigenvalues of free vibration, ω², in rising order. */
  readonly eigenvalues?: ArrayLike<number>;
  /** The least multiple of a load case at which the design buckles. */
  readonly bucklingFactor?: number;
  /** The greatest stress, in the measure that a limit on it bounds. */
  readonly stress?: number;
  /** Of free material with a stress limit: its value, and the best design without it. */
  readonly stressLimit?: number;
  readonly unlimited?: { readonly objective: number; readonly stress: number };
  /** The compliance under the most dangerous load, over the largest that was designed for. */
  readonly vulnerability?: number;
  /** Of a robust design: each round's loads, compliances, vulnerability and design. */
  readonly rounds?: readonly Round<Result>[];
  /** The name of the solver of the linear systems. */
  readonly linearSolver?: string;
  readonly krylovIterations?: number;
  /** For each load case, over the structure's unknowns. */
  readonly displacements?: readonly Float64Array[];
  /** Of free material: one full Mandel matrix for each element. */
  readonly tensors?: Float64Array;
  /** Of a laminate, whose `tensors` hold the in-plane matrix of each layer of each element. */
  readonly shearTensors?: Float64Array;
}

/** The answer to a design file. */
export interface DesignResult extends DesignFigures {
  readonly solver: string;
  readonly kernels: string;
  /** The number of elements. */
  readonly elements: number;
  /** The material of each element: its trace, thickness, density or cross-section. */
  readonly amounts: Float64Array;
  /** Every iteration, those before a checkpoint included. */
  readonly history: readonly Progress[];
  readonly file: DesignFile;
  /** The mesh on its supports, which numbers the elements and the displacements. */
  readonly structure: Pick<Structure, "mesh" | "unknownCount">;
  /** The figures alone, as `--json` prints them. */
  summary(): Record<string, unknown>;
  /** The figures for a reader, as names and values. */
  rows(): [name: string, value: string][];
  /** By name, for `toPng` and `toSvg` of "@loewner/report". `material` shows the design. */
  pictures(options?: PictureOptions): Record<string, Picture>;
  /** The files of `--out` but for the checkpoint, made one at a time, the most precious first. */
  files(title?: string): Iterable<[name: string, content: string | Uint8Array]>;
  /** The run as bytes; as `start`, they resume it. */
  checkpoint(): Uint8Array;
}
