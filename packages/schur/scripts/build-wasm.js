// Compiles assembly/ and embeds it in a module.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const flags = `assembly/index.ts --outFile loops.wasm -O3 --noAssert --runtime stub --use abort=
  --enable simd --importMemory --noExportMemory --initialMemory 1 --maximumMemory 65536`;

async function base64(more) {
  let text;
  const folder = fileURLToPath(new URL("..", import.meta.url));
  const outcome = await asc.main([...`${flags} ${more}`.trim().split(/\s+/), "--baseDir", folder], {
    writeFile(_, bytes) {
      text = Buffer.from(bytes).toString("base64");
    },
  });
  if (outcome.error) throw new Error(outcome.stderr.toString());
  return text;
}

writeFileSync(
  new URL("../src/simd/binaries.generated.ts", import.meta.url),
  `// Written by scripts/build-wasm.js.
export const forOwnMemory: string = "${await base64("")}";
export const forSharedMemory: string = "${await base64("--enable threads --sharedMemory")}";
`,
);
