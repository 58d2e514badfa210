/*
 * The state of a robust design is the loads that it has added: "LWRB", then as variables each
 * load's case followed by its forces. A resumed run repeats the nominal design, and adds them all.
 */
import { InputError } from "@loewner/linalg/input";
import type { DesignLoad } from "@loewner/robust";
import type { DesignFile } from "../schema/index.ts";
import { holdsVariables, packVariables, unpackVariables } from "../variables.ts";

const MAGIC = Uint8Array.from("LWRB", (letter) => letter.charCodeAt(0));

export function packLoads(file: DesignFile, loads: readonly DesignLoad[]): Uint8Array {
  const numbers = loads.flatMap(({ loadCase, force }) => [loadCase, ...force]);
  const variables = packVariables(file, Float64Array.from(numbers));
  const bytes = new Uint8Array(MAGIC.length + variables.length);
  bytes.set(MAGIC);
  bytes.set(variables, MAGIC.length);
  return bytes;
}

export function unpackLoads(file: DesignFile, bytes: Uint8Array, unknowns: number): DesignLoad[] {
  const variables = bytes.subarray(MAGIC.length);
  const isOurs = MAGIC.every((byte, k) => bytes[k] === byte) && holdsVariables(variables);
  const numbers = isOurs ? unpackVariables(file, variables) : undefined;
  const stride = unknowns + 1;
  if (!numbers || numbers.length % stride !== 0) {
    throw new InputError("the checkpoint is of another problem");
  }
  return Array.from({ length: numbers.length / stride }, (_, k) => ({
    loadCase: numbers[k * stride],
    force: numbers.slice(k * stride + 1, (k + 1) * stride),
  }));
}
