// The kernels as users deploy them: bundled and minified, in a process or a page of their own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { hasProgram } from "../../../test/support/data.js";

const folder = mkdtempSync(join(tmpdir(), "kernels-"));
afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));

/** Factors the matrix min(i, j) + 1, whose factor is all ones, before and after workers start. */
const PROGRAM = `
  import { createKernels, nativeStatus } from "@loewner/linalg";
  const kernels = createKernels({ threads: 2 });
  const n = 900;
  let error = 0;
  for (let round = 0; round < 3; round++) {
    const a = new Float64Array(n * n).map((_, at) => Math.min(at % n, Math.floor(at / n)) + 1);
    kernels.cholesky(n, a, n);
    for (let j = 0; j < n; j++) for (let i = j; i < n; i++) error += Math.abs(a[i + j * n] - 1);
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  const result = JSON.stringify({ name: kernels.name, error, ...nativeStatus() });`;

function bundle(platform, ending) {
  return buildSync({
    stdin: { contents: PROGRAM + ending, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    keepNames: true,
    write: false,
    format: "esm",
    conditions: ["loewner-source"],
    platform,
  }).outputFiles[0].text;
}

test("a bundle without koffi falls back to wasm, says why, and ends by itself", () => {
  const path = join(folder, "bundle.mjs");
  writeFileSync(
    path,
    bundle("node", "console.log(result)").replaceAll('"koffi"', '"absent-koffi"'),
  );
  const { status, stdout } = spawnSync(process.execPath, [path], { timeout: 60_000, env: {} });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    name: "wasm",
    error: 0,
    available: false,
    reason: expect.stringContaining("koffi did not load"),
  });
});

describe.skipIf(!hasProgram("chromium"))("in a browser", () => {
  const ISOLATION = {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  };

  test.each([
    [true, 1],
    [false, 0],
  ])("with isolation %s, %i worker starts", async (isolated, workers) => {
    const page = `<script>
      const log = { workers: 0, failures: [] };
      onerror = (message) => fetch("/", { method: "POST", body: JSON.stringify({ message }) });
      Worker = class extends Worker {
        constructor(url) { super(url); log.workers++; this.onerror = (e) => log.failures.push(e.message); }
      };
      </script><script type="module" src="/main.js"></script>`;
    const script = bundle(
      "browser",
      'fetch("/", { method: "POST", body: JSON.stringify({ ...JSON.parse(result), ...log }) })',
    );
    const server = createServer(async (request, response) => {
      if (request.method === "POST") server.emit("result", (await request.toArray()).join(""));
      const isScript = request.url === "/main.js";
      response.writeHead(200, {
        "Content-Type": isScript ? "text/javascript" : "text/html",
        ...(isolated && ISOLATION),
      });
      response.end(isScript ? script : page);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const flags = [
      "headless",
      "disable-gpu",
      "disable-quic",
      "no-first-run",
      "disable-background-networking",
      "disable-component-update",
      "disable-sync",
      `user-data-dir=${join(folder, `${isolated}`)}`,
    ];
    if (process.getuid?.() === 0) flags.push("no-sandbox");
    const url = `http://127.0.0.1:${server.address().port}/`;
    const browser = spawn("chromium", [...flags.map((flag) => `--${flag}`), url], {
      stdio: "ignore",
      detached: true,
    });
    onTestFinished(() => {
      process.kill(-browser.pid, "SIGKILL");
      server.close().closeAllConnections();
    });
    const [result] = await once(server, "result");
    expect(JSON.parse(result)).toMatchObject({ name: "wasm", error: 0, workers, failures: [] });
  });
});
