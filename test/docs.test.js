import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, members, root } from "./support/workspace.js";

const pages = [
  join(root, "README.md"),
  ...filesIn(join(root, "docs"), ".md"),
  ...members.map(({ folder }) => join(folder, "README.md")),
].filter(existsSync);

// A `js` block is a whole program. A `text` block right after it is what the program prints.
const EXAMPLE = /^```js\n([\s\S]*?)^```\n(?:\s*```text\n([\s\S]*?)^```)?/gm;

describe.each(pages.map((page) => [relative(root, page), page]))("%s", (_, page) => {
  const text = readFileSync(page, "utf8");

  for (const [k, [, input, output]] of [...text.matchAll(EXAMPLE)].entries()) {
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
