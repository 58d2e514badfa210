import { spawn, spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { POLL_SECONDS } from "./pace.ts";

export interface ProcessOptions {
  /** Seconds, after which the process and its children are killed. */
  readonly timeLimit: number;
  readonly threads: number;
  readonly folder?: string;
  /** False leaves out GNU time, whose own start costs a millisecond. */
  readonly measureMemory?: boolean;
  /** Sees the output so far a few times a second, and ends the process by returning true. */
  readonly watch?: (stdout: string, seconds: number) => boolean;
}

export interface ProcessOutcome {
  /** Wall-clock time of the whole process. */
  readonly seconds: number;
  /** Peak resident memory in units of 10⁶ bytes; unknown without GNU time or after a kill. */
  readonly megabytes?: number;
  /** Whether it was killed, at the time limit or by `watch`. */
  readonly timedOut: boolean;
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Settings that would hold a library back, change the default kernels or slow the start of Node. */
const UNSET = ["OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "LOEWNER_KERNELS", "NODE_EXTRA_CA_CERTS"];
const THREAD_COUNTS = [
  "OPENBLAS_NUM_THREADS",
  "OMP_NUM_THREADS",
  "MKL_NUM_THREADS",
  "LOEWNER_THREADS",
];
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Makes `environment` the same for every contestant. */
export function levelEnvironment(
  environment: NodeJS.ProcessEnv,
  threads: number,
): NodeJS.ProcessEnv {
  for (const name of UNSET) delete environment[name];
  for (const name of THREAD_COUNTS) environment[name] = String(threads);
  return environment;
}

let gnuTime: boolean | undefined;

function hasGnuTime(): boolean {
  gnuTime ??= /GNU/.test(spawnSync("time", ["--version"], { encoding: "utf8" }).stdout ?? "");
  return gnuTime;
}

const folders = new Set<string>();

/** Runs `use` in a new folder, which is removed afterwards. */
export async function inTemporaryFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "loewner-bench-"));
  folders.add(folder);
  try {
    return await use(folder);
  } finally {
    folders.delete(folder);
    rmSync(folder, { recursive: true, force: true });
  }
}

function supervise(
  words: readonly string[],
  options: ProcessOptions,
  outputs: number[],
  stdoutPath: string,
) {
  const env = levelEnvironment({ ...process.env }, options.threads);
  const start = performance.now();
  const child = spawn(words[0], words.slice(1), {
    cwd: options.folder,
    env,
    stdio: ["ignore", ...outputs],
    detached: true,
  });
  let timedOut = false;
  const killGroup = () => {
    try {
      if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
    } catch {
      child.kill("SIGKILL");
    }
  };
  const expire = () => {
    timedOut = true;
    killGroup();
  };
  const timer = setTimeout(expire, Math.min(1000 * options.timeLimit, 2 ** 31 - 1));
  const look = () => {
    const seconds = (performance.now() - start) / 1000;
    if (options.watch?.(readFileSync(stdoutPath, "latin1"), seconds)) expire();
  };
  const poll = options.watch && setInterval(look, 1000 * POLL_SECONDS);
  // The child leads its own process group, so a Ctrl-C has to be passed on.
  const interrupt = (signal: NodeJS.Signals) => {
    killGroup();
    for (const folder of folders) rmSync(folder, { recursive: true, force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  return new Promise<Pick<ProcessOutcome, "seconds" | "timedOut" | "exitCode">>(
    (resolve, reject) => {
      child.on("error", reject);
      child.on("exit", (exitCode) =>
        resolve({ seconds: (performance.now() - start) / 1000, timedOut, exitCode }),
      );
    },
  ).finally(() => {
    clearTimeout(timer);
    clearInterval(poll);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  });
}

/** Runs and measures a whole process. Its output goes to files, so the bench sleeps meanwhile. */
export function runProcess(
  words: readonly string[],
  options: ProcessOptions,
): Promise<ProcessOutcome> {
  return inTemporaryFolder(async (folder) => {
    const paths = ["stdout", "stderr", "usage"].map((name) => join(folder, name));
    const files = paths.map((path) => openSync(path, "w"));
    const timed = options.measureMemory !== false && hasGnuTime();
    const wrapper = timed ? ["time", "-f", "%M", "-o", paths[2]] : [];
    const ending = await supervise(
      [...wrapper, ...words],
      options,
      files.slice(0, 2),
      paths[0],
    ).finally(() => {
      for (const file of files) closeSync(file);
    });
    const [stdout, stderr, usage] = paths.map((path) => readFileSync(path, "utf8"));
    const kibibytes = /^(\d+)$/m.exec(usage)?.[1];
    return {
      ...ending,
      megabytes: kibibytes ? (1024 * Number(kibibytes)) / 1e6 : undefined,
      stdout,
      stderr,
    };
  });
}
