// Compiles assembly/ and embeds it in a module.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL("..", import.meta.url));
const flags = "-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory";
const { error, stderr } = await asc.main(
  ["assembly/index.ts", "--baseDir", baseDir, "--outFile", "rows.wasm", ...flags.split(" ")],
  {
    writeFile(_, contents) {
      writeFileSync(
        new URL("../src/routines.generated.ts", import.meta.url),
        `// Written by scripts/build-wasm.js.
export const base64: string = "${Buffer.from(contents).toString("base64")}";
`,
      );
    },
  },
);
if (error) throw new Error(stderr.toString());
