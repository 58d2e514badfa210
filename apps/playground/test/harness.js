// Serves the built page as a plain file server would, from a subfolder and with no special headers.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

export const browserPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

export async function openPlayground(built = fileURLToPath(new URL("../dist", import.meta.url))) {
  if (!browserPath) throw new Error("the page needs chromium on the PATH");
  const server = createServer((request, response) => {
    const [, name] = /^\/site\/((?:assets\/)?[\w-]+\.\w+)$/.exec(request.url) ?? [];
    if (!name || !existsSync(join(built, name))) response.writeHead(404).end();
    else {
      response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "text/plain" });
      response.end(readFileSync(join(built, name)));
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath: browserPath, args: ["--disable-gpu"] });
  return {
    async newPage(options) {
      const page = await browser.newPage(options);
      await page.goto(`http://127.0.0.1:${server.address().port}/site/index.html`);
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
