export { amplOptions } from "./options.ts";
export { type NlProblem, type NlReadOptions, readNl } from "./read.ts";
export { type SolResult, writeSol } from "./sol.ts";
export { writeNl, writeNlNames } from "./write.ts";
