// The expression graph, for code that reads or writes problems node by node.
export { Differentiable, valuesAt } from "./differentiable.ts";
export { Graph } from "./graph.ts";
export { Op } from "./operations.ts";
export { record, type Tape } from "./tape.ts";
export { partition, type Sum, termsOf } from "./terms.ts";
