// The format of Fujisawa, Kojima and Nakata (1995), with the extensions of SCIP-SDP (Gally, Pfetsch
// and Ulbrich, 2018): minimise cᵀx subject to Σ Fᵢ xᵢ − F₀ ⪰ 0.
import { type Source, textBytes } from "@loewner/linalg/decode";
import { InputError } from "@loewner/linalg/input";
import type { ConicProblem } from "@loewner/problem";
import type { ConicFile } from "../conic-file.ts";
import type { EntryLines } from "../entry-lines.ts";
import { checkReadOptions, type ReadOptions } from "../options.ts";
import { settleRepeatedEntries } from "../repeated-entries.ts";
import { Scanner } from "../scanner.ts";
import { denseLength, readDenseBody } from "./dense-body.ts";
import { readHeader, SDPA_SYNTAX, type SdpaHeader } from "./header.ts";
import { type Indicator, reformulateIndicators } from "./indicators.ts";
import { readIntegerSection } from "./sections.ts";
import { readSparseBody } from "./sparse-body.ts";

/** Whether the lines ahead hold the dense matrices' numbers, with no row broken over two lines. */
function hasDenseShape(scanner: Scanner, header: SdpaHeader): boolean {
  if (denseLength(header) > scanner.bytes.length) return false;
  for (let matrix = 0; matrix <= header.objective.length; matrix++) {
    for (const { cone, size } of header.blocks) {
      for (let row = 0; row < (cone === "diagonal" ? 1 : size); row++) {
        scanner.more();
        for (let j = 0; j < size; j++) if (Number.isNaN(scanner.tryNumber())) return false;
      }
    }
  }
  return !scanner.more();
}

/** The body is sparse unless it fails as that, and has the braces or the shape of a dense one. */
function readBody(
  scanner: Scanner,
  header: SdpaHeader,
  options: ReadOptions,
): { list: EntryLines; indicators: Indicator[] } {
  const { position, line, bytes } = scanner;
  const rewound = () => Object.assign(scanner, { position, line });
  let sparse = false;
  try {
    const body = readSparseBody(scanner, header);
    sparse = true;
    settleRepeatedEntries(body.list, options);
    return body;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    rewound().more();
    const lineStart = bytes.lastIndexOf(10, scanner.position - 1) + 1;
    const opensWithBrace = !sparse && bytes.subarray(lineStart, scanner.position).includes(123);
    if (!opensWithBrace && !hasDenseShape(rewound(), header)) throw error;
    return { list: readDenseBody(rewound(), header), indicators: [] };
  }
}

/** Reads an SDPA file, sparse or dense. Throws an `InputError` that names the line and the cause. */
export function readSdpa(source: Source, options: ReadOptions = {}): ConicProblem {
  checkReadOptions(options);
  const { name } = options;
  const bytes = textBytes(source, name);
  const scanner = new Scanner(bytes, name, SDPA_SYNTAX);
  const header = readHeader(scanner);
  const { list, indicators } = readBody(scanner, header, options);
  const { objective } = header;
  const marked = readIntegerSection(bytes, name, objective.length);
  const integers = new Set([...marked, ...indicators.map(({ variable }) => variable)]);
  const blocks =
    indicators.length > 0 ? reformulateIndicators(header, list, indicators, name) : header.blocks;
  const problem = { kind: "conic", objective, blocks, entries: list.finish() } as const;
  return integers.size > 0 ? { ...problem, integers: Int32Array.from(integers).sort() } : problem;
}

/** The same, as the other conic formats give it. */
export function readSdpaFile(source: Source, options?: ReadOptions): ConicFile {
  const problem = readSdpa(source, options);
  return { kind: "conic-file", format: "sdpa", sense: "minimize", fullMatrices: [], problem };
}
