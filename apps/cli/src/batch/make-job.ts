/** From a file on this disk to a job that needs no disk. */
import { basename, dirname, join, posix, relative } from "node:path";
import { decompress, textBytes } from "@loewner/linalg/decode";
import { InputError, inPlace } from "@loewner/linalg/input";
import { type DesignFile, designSteps, readDesign } from "loewner/design";
import type { Arguments } from "../command.ts";
import { attempt, readInput } from "../files.ts";
import { numberFlag } from "../flags.ts";
import { fs } from "../system.ts";
import { BATCH_VERSION, isInside, type Job, toBase64 } from "./job.ts";
import { ANY_JOB_FLAGS, JOB_FLAGS } from "./job-flags.ts";
import { type Setting, setKey } from "./sweep.ts";

const MOST_FILE_BYTES = 300e6;

/** No problem format opens with a brace or with a comment of JSON's kind. */
function isDesign(bytes: Uint8Array, name: string): boolean {
  try {
    const head = textBytes(bytes, name).subarray(0, 4096);
    return /^\s*(\{\s*["}/]|\/[/*])/.test(Buffer.from(head).toString("latin1"));
  } catch {
    return false;
  }
}

function readSmall(path: string): Uint8Array {
  const bytes = readInput(path);
  if (bytes.length <= MOST_FILE_BYTES) return bytes;
  throw new InputError(`${path} is larger than the 300 MB that a batch takes; compress it`);
}

/** The mesh file of a design, and whatever that includes. */
function meshFiles(design: DesignFile, folder: string): Job["files"] {
  const files: Job["files"] = {};
  const readFile = (path: string) => {
    const name = posix.normalize(path.replaceAll("\\", "/"));
    const real = (each: string) => attempt(`read ${path}`, () => fs.realpathSync(each));
    if (!isInside(name) || !isInside(relative(real(folder), real(join(folder, name))))) {
      throw new InputError(`${path} lies outside the design's folder, which a job cannot leave`);
    }
    const bytes = readSmall(join(folder, name));
    files[name] = toBase64(bytes);
    return bytes;
  };
  if ("file" in design.mesh) designSteps(design, { readFile });
  return files;
}

export function makeJob(path: string, setting: Setting, given: Arguments): Job {
  const input = basename(path);
  const bytes = readSmall(path);
  const command = isDesign(decompress(bytes, input), input) ? "design" : "solve";
  const swept = Object.entries(setting);
  const flags = [...given.flags, ...swept]
    .filter(([name]) => Object.hasOwn(JOB_FLAGS[command], name))
    .map(([name, value]) => [name, String(value)])
    .sort(([a], [b]) => a.localeCompare(b, "en"));
  const keys = swept.filter(([name]) => !Object.hasOwn(ANY_JOB_FLAGS, name));

  let files = { [input]: toBase64(bytes) };
  if (command === "design") {
    let design = readDesign(bytes, { name: input });
    for (const [key, value] of keys) setKey(design, key, value);
    const text = JSON.stringify(design);
    if (keys.length > 0) design = readDesign(text, { name: `${input} as swept` });
    const meshes = inPlace(input, () => meshFiles(design, dirname(path)));
    files = { ...meshes, [input]: toBase64(text) };
  } else if (keys.length > 0) {
    throw new InputError(`--sweep ${keys[0][0]} is no option, and ${input} is no design file`);
  }
  return {
    version: BATCH_VERSION,
    command,
    input,
    files,
    flags: Object.fromEntries(flags),
    solution: command === "solve" && given.flags.has("solutions"),
    megabytes: numberFlag(given, "memory-limit", "a positive number"),
  };
}
