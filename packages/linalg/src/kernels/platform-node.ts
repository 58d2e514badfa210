import { looksInstalled } from "./native/library.ts";
import { searchNative } from "./native/search.ts";
import type { Platform } from "./platform.ts";
import { requireHere } from "./require.ts";

export const platform: Platform = {
  setting: (name) => process.env[name] || undefined,
  cores: () => (requireHere()("node:os") as typeof import("node:os")).availableParallelism(),
  nativeLooksInstalled: looksInstalled,
  searchNative,
  sharesMemory: () => true,
  startWorker(source, workerData) {
    const { Worker }: typeof import("node:worker_threads") = requireHere()("node:worker_threads");
    const script = `import("node:worker_threads").then((t) => (${source})(t.workerData))`;
    const worker = new Worker(script, { eval: true, workerData, execArgv: [], env: {} });
    // A worker that fails to start never takes a task, so the work is done without it.
    worker.on("error", () => {});
    worker.unref();
    return worker;
  },
};
