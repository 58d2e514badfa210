import type { Routines } from "../simd/arena.ts";
import type { Task } from "../simd/team.ts";

/** The columns of a panel, as in assembly/panels.ts. */
export const WIDTH = 12;

/** The rows of a panel of a matrix of order n. */
export const panelHeight = (n: number): number => WIDTH * Math.ceil(n / WIDTH);

/** A sparse matrix in the form that `sweepPanel` takes. */
export interface Sweep {
  readonly target: Int32Array;
  readonly scale: Float64Array;
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** One block's arrays in the arena. */
export interface PanelData {
  readonly n: number;
  readonly height: number;
  /** The sparse factors D of a product. */
  readonly factors: readonly Sweep[];
  readonly forward: Sweep;
  readonly backward: Sweep;
  /** The last product, as panels. */
  readonly product: Float64Array;
}

export interface PanelDesk {
  readonly blocks: readonly PanelData[];
  /** One panel for each thread. */
  readonly scratch: readonly Float64Array[];
}

export const [SOLVE, FOLD, MOVE] = [0, 1, 2];

/**
 * The job is a block, one of the three kinds above, and its operands, with arrays as addresses. Each
 * task does one panel. A `Trade`: it must refer to nothing outside itself.
 */
export function panelTrade(routines: Routines, desk: PanelDesk, thread: number): Task {
  const packed = desk.scratch[thread].byteOffset;

  function sweep(n: number, by: Sweep, keep: boolean, from: number, to: number): void {
    const [target, scale] = [by.target.byteOffset, by.scale.byteOffset];
    const [start, index, value] = [by.start.byteOffset, by.index.byteOffset, by.value.byteOffset];
    routines.sweepPanel(n, keep ? 1 : 0, target, scale, start, index, value, from, to);
  }

  /** The operands are the number of terms, and their dense factors. No terms stand for I. */
  function solve(block: PanelData, first: number, job: Float64Array): void {
    const { n, height } = block;
    const panel = block.product.byteOffset + 8 * first * height;
    if (job[2] === 0) routines.unitPanel(n, first, panel);
    for (let term = 0; term < job[2]; term++) {
      routines.packPanel(n, job[3 + term] + 8 * first * n, packed);
      sweep(n, block.factors[term], term > 0, packed, panel);
    }
    sweep(n, block.forward, true, panel, panel);
    sweep(n, block.backward, true, panel, panel);
  }

  return (task, job) => {
    const block = desk.blocks[job[0]];
    const { n, height, product } = block;
    const first = 12 * task;
    if (job[1] === 0) solve(block, first, job);
    else if (job[1] === 2) routines.addColumns(n, first, job[2], job[3], job[4], job[5]);
    else routines.foldPanel(n, height, first, product.byteOffset, packed, ...job.subarray(2, 8));
  };
}
