import {
  detectFormat,
  type FileProblem,
  type ReadOptions,
  readNl,
  readProblem,
} from "@loewner/formats";
import { inputName, readInput } from "./files.ts";
import { fs } from "./system.ts";

/** Reads a .nl file, with the names in the .col and .row files beside it. */
export function readNlFile(path: string, bytes: Uint8Array, objective?: number) {
  const [columnNames, rowNames] = ["col", "row"].map((ending) => {
    const beside = `${path.replace(/(\.nl)?(\.gz)?$/, "")}.${ending}`;
    return path !== "-" && fs.existsSync(beside) ? readInput(beside) : undefined;
  });
  return readNl(bytes, { name: inputName(path), columnNames, rowNames, objective });
}

export function readOtherFormat(
  path: string,
  bytes: Uint8Array,
  options: ReadOptions,
): FileProblem {
  if (detectFormat(bytes, options.name) === "nl") return readNlFile(path, bytes);
  return readProblem(bytes, options);
}
