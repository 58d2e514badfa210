/** AMPL's problem files, as text and in binary (Gay, "Writing .nl Files", 2005). */
import { decodeText, decompress, type Source, textBytes } from "@loewner/linalg/decode";
import { InputError, rejectUnknownKeys } from "@loewner/linalg/input";
import type { AlgebraicProblem } from "@loewner/model";
import { Scanner } from "../scanner.ts";
import { readHeader } from "./header.ts";
import { Segments } from "./segments.ts";
import { binaryTokens, textTokens } from "./tokens.ts";

/** The options of `readNl`. */
export interface NlReadOptions {
  /** The file's name, for error messages. */
  readonly name?: string;
  /** The contents of the .col file: the name of each variable, one to a line. */
  readonly columnNames?: Source;
  /** The contents of the .row file. */
  readonly rowNames?: Source;
  /** Which objective to use, counted from 1; 0 for none. As in AMPL, the default is the first. */
  readonly objective?: number;
}

/** A problem, and what its .sol file must repeat. */
export interface NlProblem extends AlgebraicProblem {
  readonly ampl: { readonly options: readonly number[]; readonly objective: number };
}

function namesFrom(source: Source | undefined, count: number, what: string, file: string) {
  if (source === undefined) return undefined;
  const lines = decodeText(source, file).split("\n");
  const names = lines.map((line) => line.trim()).filter((line) => line !== "");
  if (names.length < count) {
    throw new InputError(`${file} has ${names.length} names, but there are ${count} ${what}`);
  }
  return (k: number) => names[k];
}

function openFile(source: Source, name: string | undefined) {
  const raw = decompress(source, name);
  const binary = raw[0] === "b".charCodeAt(0) && raw[1] !== 0;
  const syntax = { separators: "\r", comments: "#" };
  const scanner = new Scanner(binary ? raw : textBytes(raw, name), name, syntax);
  scanner.more();
  if (!binary && scanner.bytes[scanner.position] !== "g".charCodeAt(0)) {
    scanner.expected('"g" or "b", with which a .nl file begins');
  }
  const header = readHeader(scanner);
  return { header, tokens: binary ? binaryTokens(scanner, header.bigEndian) : textTokens(scanner) };
}

/** Reads a .nl file. Variables and constraints keep its order. */
export function readNl(source: Source, options: NlReadOptions = {}): NlProblem {
  rejectUnknownKeys(options, ["name", "columnNames", "rowNames", "objective"]);
  const { header, tokens } = openFile(source, options.name);
  const { variables: n, constraints: m, objectives } = header;
  const { objective = Math.min(1, objectives) } = options;
  if (!Number.isInteger(objective) || objective < 0 || objective > objectives) {
    throw new InputError(`there is no objective ${objective}: the file has ${objectives}`);
  }
  const body = new Segments(tokens, header);
  const { graph, variableBounds } = body;
  for (let j = header.binaries[0]; j < header.binaries[1]; j++) {
    variableBounds.lower[j] = Math.max(variableBounds.lower[j], 0);
    variableBounds.upper[j] = Math.min(variableBounds.upper[j], 1);
  }
  const integers = header.integers.flatMap(([first, end]) =>
    Array.from({ length: end - first }, (_, k) => first + k),
  );
  const stub = options.name?.replace(/(\.nl)?(\.gz)?$/, "") ?? "the file ";
  return {
    kind: "algebraic",
    graph,
    variables: body.variables.subarray(0, n),
    ...variableBounds,
    start: body.start,
    integers: Int32Array.from(integers),
    nameOf: namesFrom(options.columnNames, n, "variables", `${stub}.col`),
    sense: body.maximizes[objective - 1] ? "maximize" : "minimize",
    objective: objective === 0 ? undefined : body.objectives.node(graph, objective - 1),
    constraints: {
      nodes: new Int32Array(m).map((_, i) => body.rows.node(graph, i)),
      ...body.rowBounds,
      nameOf: namesFrom(options.rowNames, m, "constraints", `${stub}.row`),
    },
    cones: [],
    ampl: { options: header.options, objective },
  };
}
