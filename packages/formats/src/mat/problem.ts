import { decompress, fileError, type Source } from "@loewner/linalg/decode";
import type { NonlinearProblem } from "@loewner/problem";
import type { ConicFile } from "../conic-file.ts";
import { checkReadOptions, type ReadOptions } from "../options.ts";
import { Fields } from "./fields.ts";
import { isPenlab, readPenlab } from "./penlab.ts";
import { readMatVariables } from "./read.ts";
import { isSedumi, readSedumi } from "./sedumi.ts";

/** Reads the one problem in a MAT-file: SeDuMi's A, b, c and K, or PENLAB's BMI or PMI structure. */
export function readMat(source: Source, options: ReadOptions = {}): ConicFile | NonlinearProblem {
  checkReadOptions(options);
  const { name } = options;
  const variables = new Fields(readMatVariables(decompress(source, name), name), name);
  if (isSedumi(variables)) return readSedumi(variables);
  const holders = variables.names().filter((each) => {
    if (!variables.isStruct(each)) return false;
    return isPenlab(variables.struct(each)) || isSedumi(variables.struct(each));
  });
  if (holders.length === 1) {
    const data = variables.struct(holders[0]);
    return isSedumi(data) ? readSedumi(data) : readPenlab(data);
  }
  const cause =
    holders.length > 1
      ? `the file holds several problems (${holders.join(", ")}): save each in a file of its own`
      : "the file holds neither SeDuMi's A (or At), b, c and K nor a BMI or PMI structure of " +
        `PENLAB; its variables are: ${variables.names().slice(0, 20).join(", ") || "none"}`;
  throw fileError(name, undefined, cause);
}
