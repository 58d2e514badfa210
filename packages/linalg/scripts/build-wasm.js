// Compiles assembly/ twice, with and without fused multiply-add, and embeds both in a module.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const baseDir = fileURLToPath(new URL("..", import.meta.url));

async function compile(features) {
  let binary;
  const { error, stderr } = await asc.main(
    [
      ...["assembly/index.ts", "--baseDir", baseDir, "--outFile", "kernels.wasm"],
      ...["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--enable", features],
      ...["--importMemory", "--noExportMemory", "--sharedMemory"],
      ...["--initialMemory", "1", "--maximumMemory", "65536"],
    ],
    {
      writeFile(_, contents) {
        binary = Buffer.from(contents);
      },
    },
  );
  if (error) throw new Error(stderr.toString());
  // The flags of the memory import follow its name and its kind.
  const memoryFlags = binary.indexOf("\x03env\x06memory\x02") + 12;
  if (binary[memoryFlags] !== 3) throw new Error("the module does not import a shared memory");
  return JSON.stringify({ base64: binary.toString("base64"), memoryFlags });
}

writeFileSync(
  new URL("../src/kernels/wasm/binaries.generated.ts", import.meta.url),
  `// Written by scripts/build-wasm.js.
export const standard = ${await compile("simd,threads")};
export const fused = ${await compile("simd,threads,relaxed-simd")};
`,
);
