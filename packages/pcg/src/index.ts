export type {
  KrylovMethod,
  KrylovOperator,
  KrylovOptions,
  KrylovResult,
  KrylovStatus,
  Preconditioner,
} from "./types.ts";
export { type KrylovWorkspace, krylovWorkspace } from "./workspace.ts";
