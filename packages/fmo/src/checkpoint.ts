/*
 * An iterate as bytes. Version 1, all little-endian:
 *
 *   0   "LWFM"                           12  uint32 hash of the problem
 *   4   uint32 version                   16  uint32 iteration
 *   8   uint32 hash of all that follows  20  uint32 how many numbers
 *   24  float64 tensors, their multipliers, slacks, their multipliers, displacements, and
 *       under a stress limit the adjoint displacements
 */
import { isShell } from "@loewner/fem";
import type { PrimalDualPoint } from "@loewner/ipm-sdp/nonlinear";
import { InputError } from "@loewner/linalg/input";
import type { Model } from "./model.ts";

const MAGIC = 0x4d46574c;
const VERSION = 1;
const HASHED = 12;
const HEADER = 24;

const partsOf = (point: PrimalDualPoint): Float64Array[] => [
  point.matrices,
  point.matrixMultipliers,
  point.slacks,
  point.multipliers,
  point.free,
  point.freeMultipliers,
];

const viewOf = (data: ArrayBufferView) =>
  new DataView(data.buffer, data.byteOffset, data.byteLength);

/** A hash in the manner of Fowler, Noll and Vo, a word at a time. */
function hash(data: ArrayBufferView, seed = 0x811c9dc5): number {
  const view = viewOf(data);
  let h = seed | 0;
  for (let k = 0; k + 4 <= view.byteLength; k += 4) {
    h = Math.imul(h ^ view.getInt32(k, true), 0x01000193);
    h ^= h >>> 15;
  }
  return h >>> 0;
}

/** Changes with anything that changes the optimisation problem. */
export function fingerprint(model: Model): number {
  const { structure, objective, limits, units } = model;
  const parts = [
    structure.mesh.coordinates,
    structure.unknowns,
    model.blockOf,
    model.fixedTensors,
    ...(isShell(structure) ? [Float64Array.from(structure.layers)] : []),
    ...model.active.map((l) => model.forces[l]),
    ...[objective, ...limits].map((measure) =>
      Float64Array.of(...measure.compliances, measure.volume),
    ),
    Float64Array.of(model.lower, units.tensor, units.objective, ...limits.map((j) => +j.competes)),
  ];
  return parts.reduce((seed: number, part) => hash(part, seed), 1);
}

/** The fingerprint of a problem with further data. */
export const extendFingerprint = (problem: number, data: number[]): number =>
  hash(Float64Array.from(data), problem);

export const isCheckpointOf = (bytes: Uint8Array, problem: number): boolean =>
  bytes.length >= HEADER && viewOf(bytes).getUint32(HASHED, true) === problem;

export function writeCheckpoint(
  problem: number,
  iteration: number,
  point: PrimalDualPoint,
): Uint8Array {
  const parts = partsOf(point);
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.byteLength, HEADER));
  const view = viewOf(bytes);
  let at = HEADER;
  for (const part of parts) {
    for (let k = 0; k < part.length; k++, at += 8) view.setFloat64(at, part[k], true);
  }
  [MAGIC, VERSION, 0, problem, iteration, (at - HEADER) / 8].forEach((word, k) => {
    view.setUint32(4 * k, word, true);
  });
  view.setUint32(8, hash(bytes.subarray(HASHED)), true);
  return bytes;
}

/** Throws unless the bytes are a whole checkpoint of the problem with this fingerprint. */
export function readIteration(bytes: Uint8Array, expected: number): number {
  const word = (k: number) => viewOf(bytes).getUint32(4 * k, true);
  if (bytes.length < HEADER || word(0) !== MAGIC) {
    throw new InputError("the start is not a checkpoint of a free material problem");
  }
  if (word(1) !== VERSION) {
    throw new InputError(`the checkpoint has version ${word(1)}; this release reads ${VERSION}`);
  }
  if (bytes.length !== HEADER + 8 * word(5) || word(2) !== hash(bytes.subarray(HASHED))) {
    throw new InputError("the checkpoint is cut short or damaged");
  }
  if (word(3) !== expected) {
    throw new InputError(
      "the checkpoint is of another problem: the mesh, supports, loads, bounds or limits differ",
    );
  }
  return word(4);
}

export function readPoint(bytes: Uint8Array, point: PrimalDualPoint): void {
  const parts = partsOf(point);
  const length = parts.reduce((sum, part) => sum + part.byteLength, HEADER);
  if (bytes.length !== length) {
    throw new InputError(`the checkpoint is damaged: it has ${bytes.length} bytes, not ${length}`);
  }
  const view = viewOf(bytes);
  let at = HEADER;
  for (const part of parts) {
    for (let k = 0; k < part.length; k++, at += 8) part[k] = view.getFloat64(at, true);
  }
}
