import { fileURLToPath } from "node:url";

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The words that start the loewner command, and the bench itself. */
export const LOEWNER = [process.execPath, fromHere("../../cli/bin/loewner.js")] as const;
export const BENCH = [process.execPath, fromHere("../bin/bench.js")] as const;

/** Where the public test problems are, unless `--data` says otherwise. */
export const defaultData = () => process.env.LOEWNER_DATA ?? fromHere("../../../../shared/data");

/** An example of the repository, to import. */
export const exampleUrl = (path: string) =>
  new URL(`../../../examples/${path}`, import.meta.url).href;

/** The words that start the measurement of one free material problem. */
export const FREE_MATERIAL_WORKER = [
  process.execPath,
  fromHere("./free-material/worker.js"),
] as const;

export const EXAMPLE_DESIGNS = fromHere("../../../examples/designs");

/** The module that serves the built page and opens it in a browser. */
export const PLAYGROUND_HARNESS = fromHere("../../playground/test/harness.js");
