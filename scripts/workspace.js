import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Every package and app, with its folder and manifest. */
export const members = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
  }));

export const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

/** Each `js` block of a page is a whole program. A `text` block right after it is what it prints. */
export const examplesIn = (page) =>
  Array.from(
    readFileSync(page, "utf8").matchAll(
      /^```js\n([\s\S]*?)^```\n(?:\s*```text\n([\s\S]*?)^```)?/gm,
    ),
    ([, program, output]) => ({ program, output }),
  );
