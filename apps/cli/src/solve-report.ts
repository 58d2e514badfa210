import type { Progress } from "@loewner/problem";
import { htmlReport } from "@loewner/report";
import { type Summary, summaryRows } from "./summary.ts";

/** The page of `--report`, which draws x and so leaves out its row. */
export function solveReport(title: string, result: Summary, history: readonly Progress[]): string {
  const summary = summaryRows(result).filter(([name]) => name !== "x");
  return htmlReport({ title, summary, history, x: result.x });
}
