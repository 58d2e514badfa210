import { InputError } from "@loewner/linalg/input";
import { forOwnMemory, forSharedMemory } from "./binaries.generated.ts";

/** The exports of assembly/index.ts. An array is passed as its `byteOffset`. */
export type Routines = Record<
  | "spreadTerms"
  | "fillLane"
  | "gatherLanes"
  | "sumPairs"
  | "spreadSquares"
  | "gatherSquares"
  | "packPanel"
  | "unitPanel"
  | "sweepPanel"
  | "foldPanel"
  | "addColumns",
  (...operands: number[]) => void
>;

const PAGE = 65536;
const LINE = 64;

/** What WebAssembly can address, less a page. */
export const ARENA_LIMIT = 65535 * PAGE;

/** A memory reserves gigabytes of addresses, so a series of small problems reuses one of this size. */
const SPARE_BYTES = 16 * PAGE;

const modules = new Map<boolean, WebAssembly.Module>();
let spare: Arena | undefined;

function compiled(shared: boolean): WebAssembly.Module {
  const known = modules.get(shared);
  if (known) return known;
  const text = atob(shared ? forSharedMemory : forOwnMemory);
  const module = new WebAssembly.Module(Uint8Array.from(text, (byte) => byte.charCodeAt(0)));
  modules.set(shared, module);
  return module;
}

/** The room that an array takes: whole cache lines, and one more for loops that read past its end. */
export const roomFor = (bytes: number): number => LINE * (Math.ceil(bytes / LINE) + 1);

/** A WebAssembly memory of fixed size, handed out as arrays of zeros, and the loops that work in it. */
export class Arena {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly routines: Routines;
  /** How many threads can work in it. */
  readonly threads: number;
  #used = 0;

  /** `bytes` is the sum of `roomFor` over the arrays to come. */
  static open(bytes: number, threads: number): Arena {
    if (bytes > ARENA_LIMIT) {
      const size = (bytes / 1e9).toFixed(1);
      throw new InputError(
        `the problem is too large: its blocks need ${size} GB of WebAssembly memory, which holds 4.3`,
      );
    }
    const usable = typeof SharedArrayBuffer === "function" ? threads : 1;
    if (bytes > SPARE_BYTES || usable > 1) return new Arena(bytes, usable);
    const arena = spare ?? new Arena(SPARE_BYTES, 1);
    spare = undefined;
    return arena;
  }

  private constructor(bytes: number, threads: number) {
    const pages = Math.ceil(bytes / PAGE);
    this.threads = threads;
    this.module = compiled(threads > 1);
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: threads > 1 });
    const instance = new WebAssembly.Instance(this.module, { env: { memory: this.memory } });
    this.routines = instance.exports as Routines;
  }

  numbers(length: number): Float64Array {
    return new Float64Array(this.memory.buffer, this.#take(8 * length), length);
  }

  integers(length: number): Int32Array {
    return new Int32Array(this.memory.buffer, this.#take(4 * length), length);
  }

  /** Lets another owner have the memory. Its arrays must not be touched again. */
  release(): void {
    const { buffer } = this.memory;
    if (buffer.byteLength !== SPARE_BYTES || this.threads > 1) return;
    new Uint8Array(buffer, 0, this.#used).fill(0);
    this.#used = 0;
    spare = this;
  }

  #take(bytes: number): number {
    const address = this.#used;
    this.#used += roomFor(bytes);
    return address;
  }
}
