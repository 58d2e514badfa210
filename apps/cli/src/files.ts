import { basename, dirname, join } from "node:path";
import { MAX_INPUT_BYTES } from "@loewner/linalg/decode";
import { InputError } from "@loewner/linalg/input";
import { errorCode, fs, whenReady, writeAll, zlib } from "./system.ts";

/** The whole content, or its pieces in order. */
export type Content = string | Uint8Array | Iterable<Uint8Array>;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** Runs a file operation, and turns the system's refusal into ours. */
export function attempt<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    throw new InputError(`cannot ${action}: ${CAUSES[code] ?? (error as Error).message}`);
  }
}

/** The name of an input in messages. */
export const inputName = (path: string): string => (path === "-" ? "standard input" : path);

function readToEnd(descriptor: number, path: string): Uint8Array {
  const pieces: Uint8Array[] = [];
  const known = fs.fstatSync(descriptor).size;
  let buffer = Buffer.allocUnsafe(Math.min(known, MAX_INPUT_BYTES) + 65536);
  let used = 0;
  for (let total = 0, count = 1; count > 0; total += count, used += count) {
    if (Math.max(known, total) > MAX_INPUT_BYTES) {
      throw new InputError(`${inputName(path)} is larger than the limit of 1 GiB`);
    }
    if (used === buffer.length) {
      pieces.push(buffer);
      [buffer, used] = [Buffer.allocUnsafe(1 << 20), 0];
    }
    count = whenReady(() => fs.readSync(descriptor, buffer, used, buffer.length - used, null));
  }
  const last = buffer.subarray(0, used);
  return pieces.length === 0 ? last : Buffer.concat([...pieces, last]);
}

/** The bytes of a file, or of standard input for `-`. */
export function readInput(path: string): Uint8Array {
  return attempt(`read ${inputName(path)}`, () => {
    const descriptor = path === "-" ? 0 : fs.openSync(path, "r");
    try {
      return readToEnd(descriptor, path);
    } finally {
      if (path !== "-") fs.closeSync(descriptor);
    }
  });
}

/** By its device name it may be a redirected file, which a rename would replace. */
export const isStandardOutput = (path: string): boolean => path === "-" || path === "/dev/stdout";

const statOf = (path: string) => fs.statSync(path, { throwIfNoEntry: false });

/** Refuses, before any long work, a path that could not be written or is one of the inputs. */
export function checkOutput(path: string, inputs: readonly string[] = []): void {
  if (isStandardOutput(path)) return;
  attempt(`write ${path}`, () => {
    const stat = statOf(path);
    if (stat?.isDirectory()) throw new InputError(`cannot write ${path}: it is a folder`);
    const isSame = (other = stat) => other?.ino === stat?.ino && other?.dev === stat?.dev;
    if (stat?.isFile() && inputs.some((input) => statOf(input) && isSame(statOf(input)))) {
      throw new InputError(`cannot write ${path}: it is the input`);
    }
    if (stat) fs.accessSync(path, fs.constants.W_OK);
    if (!stat || stat.isFile()) fs.accessSync(join(dirname(path), "/"), fs.constants.W_OK);
  });
}

function writeContent(descriptor: number, content: Content, compress: boolean): void {
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  for (const piece of isWhole ? [content] : content) {
    // A series of gzip members is one gzip file.
    writeAll(descriptor, compress ? zlib().gzipSync(piece) : piece);
  }
}

/**
 * Writes through a temporary file and a rename, so that a reader or a crash never meets half a
 * file. `-` is standard output, and a name that ends in `.gz` is compressed.
 */
export function writeOutput(path: string, content: Content): void {
  attempt(`write ${path === "-" ? "to standard output" : path}`, () => {
    if (isStandardOutput(path)) return ignoreClosedPipe(() => writeContent(1, content, false));
    const stat = statOf(path);
    const isDevice = stat !== undefined && !stat.isFile();
    const target = stat && !isDevice ? fs.realpathSync(path) : path;
    const temporary = join(dirname(target), `.${basename(target).slice(0, 80)}.${process.pid}.tmp`);
    const descriptor = fs.openSync(isDevice ? path : temporary, "w", stat?.mode);
    try {
      try {
        writeContent(descriptor, content, path.endsWith(".gz"));
      } finally {
        fs.closeSync(descriptor);
      }
      if (!isDevice) fs.renameSync(temporary, target);
    } finally {
      if (!isDevice) fs.rmSync(temporary, { force: true });
    }
  });
}

/** A reader such as `head` may leave early, which is no fault. */
export function ignoreClosedPipe(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (errorCode(error) !== "EPIPE") throw error;
  }
}
