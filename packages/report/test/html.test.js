import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { hasProgram } from "../../../test/support/data.js";
import { fieldPicture, htmlReport } from "../src/index.ts";
import { plate } from "./support.js";

const MARKUP = `</title><b>"bold" & 'plain'</b>`;
const { body, polygons } = plate(2, 1);

const page = htmlReport({
  title: MARKUP,
  summary: [
    [MARKUP, MARKUP],
    ["objective", 1 / 3],
    ["reason", undefined],
  ],
  pictures: [fieldPicture(body, { title: MARKUP, label: MARKUP, polygons, values: [0, 1] })],
  history: [0, 1].map((iteration) => ({
    iteration,
    objective: 1,
    infeasibility: 1,
    optimality: Number.NaN,
  })),
  x: new Float64Array(5000).map((_, k) => k + 0.5),
});

test("the page stands alone, and users' text stays text", () => {
  expect(page).not.toMatch(/<b>|<script|<link|src=|href=|reason/);
  expect(page).toContain("<td>0.3333333333</td>");
});

test("a long table shows its two ends, and says what it left out", () => {
  for (const part of [
    "<td>1</td><td>0.5</td>",
    "4000 rows left out",
    "<td>5000</td><td>4999.5</td>",
  ]) {
    expect(page).toContain(part);
  }
});

test.skipIf(!hasProgram("chromium"))(
  "a browser reads the same page",
  () => {
    const folder = mkdtempSync(join(tmpdir(), "loewner-report-"));
    try {
      writeFileSync(join(folder, "page.html"), page);
      const flags =
        "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync dump-dom".split(
          " ",
        );
      if (process.getuid?.() === 0) flags.push("no-sandbox");
      const words = [
        ...flags.map((flag) => `--${flag}`),
        `--user-data-dir=${folder}`,
        pathToFileURL(join(folder, "page.html")).href,
      ];
      const { stdout } = spawnSync("chromium", words, { encoding: "utf8", timeout: 50_000 });
      expect(stdout).toContain(`<h1>&lt;/title&gt;&lt;b&gt;"bold" &amp; 'plain'&lt;/b&gt;</h1>`);
      expect(stdout.match(/<svg/g)).toHaveLength(2);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  },
  60_000,
);
