import { platform } from "#platform";
import { spawnWorker } from "../threads.ts";
import { fused, standard } from "./binaries.generated.ts";

type Routine = (...operands: number[]) => number;

/** The exports of assembly/index.ts, which take addresses and strides in bytes. */
export type Routines = Record<
  | "product"
  | "solve"
  | "symv"
  | "rotate"
  | "cholesky"
  | "choleskyInverse"
  | "solveForward"
  | "solveBackward"
  | "addProduct"
  | "addTransposedProduct"
  | "useScratch"
  | "allowBlocking"
  | "serve",
  Routine
>;

/** Kept as text, so that no bundler or instrumenter can tie it to the scope around it. */
const WORKER = `({ module, memory, scratch }) => {
  const routines = new WebAssembly.Instance(module, { env: { memory } }).exports;
  routines.useScratch(scratch);
  for (;;) routines.serve();
}`;

const PAGE = 65536;
/** Memory holds one page of control words, then each thread's scratch, then the operands. */
const SCRATCH = 32 * PAGE;
const MAX_PAGES = 65535;
/** Below this many multiplications, sharing a job costs more than it saves. */
const PARALLEL_WORK = 2e5;
/** Workers start once the jobs that they could have shared have taken as long as starting does. */
const START_WORK = 1e8;

function compile(shared: boolean): WebAssembly.Module {
  const build = ({ base64, memoryFlags }: typeof standard) => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    if (!shared) bytes[memoryFlags] = 1;
    return new WebAssembly.Module(bytes);
  };
  try {
    return build(fused);
  } catch {
    return build(standard);
  }
}

/** A page's own thread may not sleep. */
function mayBlock(): boolean {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 1);
    return true;
  } catch {
    return false;
  }
}

/** An instance of the module, with its memory and its workers. */
export class Engine {
  readonly routines: Routines;
  readonly threads: number;
  /** Whose data the room holds. Every `reserve` ends that. */
  tenant: unknown;
  readonly #module: WebAssembly.Module;
  readonly #memory: WebAssembly.Memory;
  #heap: Float64Array;
  #workBeforeStart = START_WORK;

  constructor(threads: number) {
    this.threads = platform.sharesMemory() ? threads : 1;
    const shared = this.threads > 1;
    const initial = this.#scratch(this.threads) / PAGE;
    this.#module = compile(shared);
    this.#memory = new WebAssembly.Memory({ initial, maximum: MAX_PAGES, shared });
    this.#heap = new Float64Array(0);
    const { exports } = new WebAssembly.Instance(this.#module, { env: { memory: this.#memory } });
    this.routines = exports as Routines;
    this.routines.useScratch(this.#scratch(0));
    if (shared && mayBlock()) this.routines.allowBlocking();
  }

  #scratch(thread: number): number {
    return PAGE + thread * SCRATCH;
  }

  /** The room as it is. */
  get room(): Float64Array {
    return this.#heap;
  }

  /** The room for operands, at least `length` numbers long. Earlier views of it may be void. */
  reserve(length: number): Float64Array {
    this.tenant = undefined;
    if (length > this.#heap.length) {
      const start = this.#scratch(this.threads);
      const wanted = Math.max(length, Math.min(2 * length, 2 ** 24), 2 ** 20);
      this.#memory.grow(Math.ceil((start + 8 * wanted - this.#memory.buffer.byteLength) / PAGE));
      this.#heap = new Float64Array(this.#memory.buffer, start);
    }
    return this.#heap;
  }

  /** The number of tasks for a job of so many multiplications, with `each` for every thread. */
  tasks(work: number, each: number): number {
    if (work < PARALLEL_WORK || this.threads === 1) return 1;
    if (this.#workBeforeStart > 0) {
      this.#workBeforeStart -= work;
      if (this.#workBeforeStart <= 0) this.#startWorkers();
    }
    return each * Math.min(this.threads, Math.floor((2 * work) / PARALLEL_WORK));
  }

  #startWorkers(): void {
    for (let thread = 1; thread < this.threads; thread++) {
      spawnWorker(WORKER, {
        module: this.#module,
        memory: this.#memory,
        scratch: this.#scratch(thread),
      });
    }
  }
}
