import { designSuite } from "./designs.ts";

const EXAMPLES = ["fan", "tie", "three-loads", "sheet", "free-material", "simp"];

export const { run } = designSuite(
  "Robust designs",
  EXAMPLES.map((name) => ({ name, example: `robust-${name}` })),
);
