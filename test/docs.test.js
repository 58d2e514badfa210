import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { examplesIn, members, root } from "../scripts/workspace.js";

const pages = [
  join(root, "README.md"),
  join(root, "CONTRIBUTING.md"),
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(root, "docs", name)),
  ...members.map(({ folder }) => join(folder, "README.md")),
].filter(existsSync);

describe.each(pages.map((page) => [relative(root, page), page]))("%s", (_, page) => {
  const text = readFileSync(page, "utf8");

  for (const [k, { program: input, output }] of examplesIn(page).entries()) {
    it(`runs example ${k + 1} on the built packages`, () => {
      const run = spawnSync(process.execPath, ["--input-type=module"], {
        cwd: root,
        input,
        encoding: "utf8",
      });
      expect(run.stderr).toBe("");
      expect(run.status).toBe(0);
      if (output !== undefined) expect(run.stdout).toBe(output);
    });
  }

  it("links to files that exist", () => {
    const prose = text.replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });
});
