import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("conjugate gradients bundle for a browser in under 20 kB, and run", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { conjugateGradient } from "@loewner/pcg";',
      resolveDir: fileURLToPath(new URL("../../..", import.meta.url)),
    },
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    globalName: "pcg",
    platform: "browser",
    conditions: ["loewner-source"],
  });
  expect(outputFiles[0].contents.length).toBeLessThan(20_000);
  const { conjugateGradient } = new Function(`${outputFiles[0].text}; return pcg;`)();
  expect(conjugateGradient([[4]], [2]).x[0]).toBe(0.5);
});
