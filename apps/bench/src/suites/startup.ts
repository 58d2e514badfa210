import { InputError } from "@loewner/linalg/input";
import type { Bench } from "../bench.ts";
import { LOEWNER } from "../paths.ts";
import { median } from "../report/statistics.ts";

const ROUNDS = 41;

export async function run(bench: Bench): Promise<void> {
  const solve = [...LOEWNER, "solve", bench.data("sdplib", "truss1.dat-s")];
  const cases = Object.entries({
    "node -e 0": [process.execPath, "-e", "0"],
    "loewner solve truss1": solve,
    "loewner solve truss1 --kernels wasm": [...solve, "--kernels", "wasm"],
  });
  const times = cases.map((): number[] => []);
  // Taking turns spreads any drift of the machine over all the cases.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, [name, words]] of cases.entries()) {
      const { exitCode, stderr, seconds } = await bench.run(words, { measureMemory: false });
      if (exitCode !== 0)
        throw new InputError(`${name} ended with code ${exitCode}: ${stderr.trim()}`);
      times[k].push(1000 * seconds);
    }
  }
  bench.table(
    `The whole process, median of ${ROUNDS} runs`,
    ["Command", "ms", "× node -e 0"],
    cases.map(([name], k) => [name, median(times[k]), median(times[k]) / median(times[0])]),
  );
}
