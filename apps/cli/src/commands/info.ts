import { createKernels, nativeStatus } from "@loewner/linalg";
import manifest from "../../package.json" with { type: "json" };
import type { Command } from "../command.ts";
import { JSON_FLAG, KERNEL_FLAGS, kernelOptions } from "../flags.ts";
import { print, printRows, toJson } from "../output.ts";

const INSTALL: Readonly<Record<string, string>> = {
  linux: "install OpenBLAS: apt install libopenblas0-pthread, or dnf install openblas-threads",
  darwin: "install OpenBLAS: brew install openblas",
};

export const command: Command = {
  operands: [],
  flags: { ...JSON_FLAG, ...KERNEL_FLAGS },
  run(given) {
    const native = nativeStatus();
    const { kernels: name, threads } = kernelOptions(given);
    const kernels = createKernels({ name, threads });
    const install = INSTALL[process.platform] ?? "put OpenBLAS or MKL on the PATH";
    const faster = native.available ? "use --kernels native" : install;
    const facts = {
      version: manifest.version,
      node: process.versions.node,
      kernels: kernels.name,
      threads: kernels.threads,
      library: native.available ? native.library : undefined,
      native: native.available ? undefined : `not available: ${native.reason}`,
      advice: kernels.name === "native" ? undefined : `for faster kernels, ${faster}`,
    };
    if (given.flags.has("json")) print(toJson(facts));
    else printRows(Object.entries(facts));
    return 0;
  },
};
