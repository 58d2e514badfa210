import { readFileSync, statSync } from "node:fs";
import { readProblem } from "@loewner/formats";
import type { Bench } from "../bench.ts";
import { problemFiles, problemName } from "../problems.ts";
import { median } from "../report/statistics.ts";

const FILES_PER_SET = 3;
const ROUNDS = 7;

/** The largest files of each set. The first reading of all includes compiling the reader. */
export function run(bench: Bench): void {
  const files = ["structural", "sdplib", "conic"].flatMap((set) =>
    problemFiles([bench.data(set)])
      .sort((a, b) => statSync(b).size - statSync(a).size)
      .slice(0, FILES_PER_SET),
  );
  const rows = files
    .filter((file) => bench.selects(problemName(file)))
    .map((file) => {
      const bytes = readFileSync(file);
      const times = Array.from({ length: ROUNDS }, () => {
        const began = performance.now();
        readProblem(bytes);
        return performance.now() - began;
      });
      return [problemName(file), bytes.length / 1e6, times[0], median(times)];
    });
  bench.table("Reading a problem from memory", ["File", "MB", "First, ms", "Median, ms"], rows);
}
