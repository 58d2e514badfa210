import { defaultKernels, type Kernels } from "@loewner/linalg";
import { aggregatePattern } from "../aggregate.ts";
import { BlockMap } from "../block-map.ts";
import { productCost } from "../costs.ts";
import { ARENA_LIMIT, Arena, roomFor } from "../simd/arena.ts";
import { Team } from "../simd/team.ts";
import { blockRoom, placeBlock, SparseBlock } from "./block.ts";
import { PatternFactor } from "./factor.ts";
import { type PanelDesk, panelHeight, panelTrade, WIDTH } from "./panel-trade.ts";

/** Which blocks `SparseBlocks` takes, and what it holds for each. */
export interface SparseBlocksOptions {
  /** How many dense matrices each block needs. */
  readonly squares: number;
  /** "dense" takes no block, and "sparse" every matrix block that fits. By default the cost decides. */
  readonly storage?: "auto" | "dense" | "sparse";
  readonly kernels?: Kernels;
}

/** Below this order a block's products are too quick to repay an ordering. */
const LEAST_ORDER = 64;
/** From this order on, a block repays starting and waking the threads. */
const THREADED_ORDER = 200;
/** A multiply-add on a panel, in the units of `productCost`. */
const PANEL_COST = 1 / 8;

/** The factor of block b, if sparse products with it are faster than dense ones. */
function worthwhileFactor(map: BlockMap, b: number, kernels: Kernels, always: boolean) {
  const { cone, size: n } = map.blocks[b];
  if (cone !== "semidefinite" || (n < LEAST_ORDER && !always)) return undefined;
  // An iteration has about five sparse products, or three dense ones and more passes over memory.
  const dense = 0.6 * productCost(n, n, n, kernels) + 3 * n * n;
  const threads = n < THREADED_ORDER ? 1 : kernels.threads;
  const affordable = always ? Number.POSITIVE_INFINITY : (dense * threads) / (PANEL_COST * n);
  const pattern = aggregatePattern(map, b, always ? n * n : Math.min(affordable, (n * n) / 4));
  if (!pattern) return undefined;
  const factor = new PatternFactor(pattern, kernels);
  // A factor with e entries takes between e² / n and e √(2e) operations.
  if (factor.system.flops > affordable ** 1.5) return undefined;
  return 2 * factor.countEntries() <= affordable ? factor : undefined;
}

/**
 * The matrix blocks of a problem whose slack has a sparse Cholesky factor, with the memory and the
 * threads for their products. Call `dispose` at the end.
 */
export class SparseBlocks {
  /** By block; absent where dense products are faster, or WebAssembly's memory is full. */
  readonly blocks: readonly (SparseBlock | undefined)[];
  /** The problem's map, on flat arrays that hold only the pattern of each sparse block. */
  readonly map: BlockMap;
  readonly #team: Team<PanelDesk> | undefined;

  constructor(map: BlockMap, options: SparseBlocksOptions) {
    const { squares, storage = "auto", kernels = defaultKernels() } = options;
    const factors = new Map<number, PatternFactor>();
    let [bytes, largest] = [0, 0];
    const panelRoom = (n: number): number => kernels.threads * roomFor(8 * WIDTH * panelHeight(n));
    for (const [b, { size }] of map.blocks.entries()) {
      const factor = storage !== "dense" && worthwhileFactor(map, b, kernels, storage === "sparse");
      const more = factor ? blockRoom(factor, squares) : 0;
      if (!factor || bytes + more + panelRoom(Math.max(largest, size)) > ARENA_LIMIT) continue;
      factors.set(b, factor);
      [bytes, largest] = [bytes + more, Math.max(largest, size)];
    }
    const blocks: (SparseBlock | undefined)[] = map.blocks.map(() => undefined);
    this.blocks = blocks;
    this.map = map;
    if (factors.size === 0) return;

    const threads = largest < THREADED_ORDER ? 1 : kernels.threads;
    const arena = Arena.open(bytes + panelRoom(largest), threads);
    const data = [...factors.values()].map((factor) => placeBlock(factor, arena));
    const scratch = Array.from({ length: threads }, () =>
      arena.numbers(WIDTH * panelHeight(largest)),
    );
    const team = new Team(arena, panelTrade, { blocks: data, scratch });
    for (const [k, [b, factor]] of [...factors].entries()) {
      const { n, product } = data[k];
      const square = () => arena.numbers(product.length).subarray(0, n * n);
      const run = (...job: number[]): void => {
        team.job.set([k, ...job]);
        team.run(Math.ceil(n / WIDTH), n >= THREADED_ORDER);
      };
      blocks[b] = new SparseBlock(factor, data[k], Array.from({ length: squares }, square), run);
    }
    this.#team = team;
    this.map = new BlockMap(
      map.problem,
      blocks.map((block) => block?.pattern),
    );
  }

  /** Ends the threads. The squares stay as they are. */
  dispose(): void {
    this.#team?.dismiss();
  }
}
