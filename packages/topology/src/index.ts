export * from "./simp/index.ts";
