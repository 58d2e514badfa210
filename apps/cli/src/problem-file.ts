import type { FileProblem, ReadOptions } from "@loewner/formats";
import { detectFormat, readSdpaFile } from "@loewner/formats/sdpa";
import { decompress } from "@loewner/linalg/decode";
import type { Arguments } from "./command.ts";
import { inputName, readInput } from "./files.ts";

/** Reads the problem of a command. The readers of formats other than SDPA load on demand. */
export async function loadProblem(path: string, { flags }: Arguments): Promise<FileProblem> {
  const name = inputName(path);
  const repeatedEntries = flags.get("repeated-entries") as ReadOptions["repeatedEntries"];
  const bytes = decompress(readInput(path), name);
  if (detectFormat(bytes, name) === "sdpa") return readSdpaFile(bytes, { name, repeatedEntries });
  const { readOtherFormat } = await import("./other-formats.ts");
  return readOtherFormat(path, bytes, { name, repeatedEntries });
}
