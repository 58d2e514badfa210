/** The playground's first example in Chromium, from the click to the pictures. */
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import type { Bench } from "../bench.ts";
import { PLAYGROUND_HARNESS } from "../paths.ts";

interface Harness {
  openPlayground(): Promise<{ newPage(): Promise<Page>; close(): Promise<void> }>;
}

/** Runs in the page. Gives the milliseconds to the end, and the longest gap between two frames. */
function timeRun(): Promise<[number, number]> {
  const began = performance.now();
  let [last, longest] = [began, 0];
  document.getElementById("run")?.click();
  return new Promise((resolve) => {
    const frame = () => {
      const now = performance.now();
      [last, longest] = [now, Math.max(longest, now - last)];
      if (document.getElementById("status")?.textContent?.endsWith("…"))
        requestAnimationFrame(frame);
      else resolve([now - began, longest]);
    };
    frame();
  });
}

export async function run(bench: Bench): Promise<void> {
  const { openPlayground }: Harness = await import(pathToFileURL(PLAYGROUND_HARNESS).href);
  const playground = await openPlayground();
  try {
    const page = await playground.newPage();
    const [milliseconds, longest] = await page.evaluate(timeRun);
    const figure = (name: string) => page.locator(`tr:has(th:text-is("${name}")) td`).innerText();
    bench.table(
      "A free-material cantilever on the page",
      ["Elements", "Status", "s", "Longest wait for a frame, ms"],
      [[await figure("elements"), await figure("status"), milliseconds / 1000, longest]],
    );
  } finally {
    await playground.close();
  }
}
