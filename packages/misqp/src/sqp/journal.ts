import { InputError } from "@loewner/linalg/input";
import { refuse } from "../checks.ts";
import type { Answer, MisqpRequest } from "./answers.ts";
import type { Space } from "./space.ts";

/** Lines of text that outlive a run. The method is deterministic, so they are all its state. */
export interface Journal {
  /** For messages. */
  readonly name?: string;
  /** Every whole line appended so far. */
  read(): Iterable<string>;
  append(line: string): void;
}

const FORMAT = "loewner-misqp-journal";
const VERSION = 1;

/** 128 bits that stand for the numbers, as a short string. */
export function digest(numbers: Float64Array): string {
  const words = new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length);
  const stir = (state: number, word: number, factor: number): number => {
    const product = Math.imul(state ^ word, factor);
    return product ^ (product >>> 15);
  };
  let [a, b, c, d] = [1, 2, 3, 4];
  for (let k = 0; k < words.length; k++) {
    a = stir(a, words[k], 0x9e3779b1);
    b = stir(b, a, 0x85ebca6b);
    c = stir(c, b, 0xc2b2ae35);
    d = stir(d, c, 0x27d4eb2f);
  }
  return String.fromCharCode(a, a >>> 16, b, b >>> 16, c, c >>> 16, d, d >>> 16);
}

export const requestKey = ({ kind, x }: MisqpRequest): string => kind[0] + digest(x);

/** What a journal's problem must share with this one for its evaluations to be of use. */
function outlineOf(space: Space): string {
  const ranges = (lower: Float64Array, upper: Float64Array) =>
    Array.from(lower, (bound, k) => [bound, upper[k]]);
  return JSON.stringify({
    variables: ranges(space.lower, space.upper),
    discrete: [...space.isInteger],
    constraints: ranges(space.floor, space.ceiling).slice(1, space.evaluated),
    objective: space.sign !== 0,
  });
}

function parseLine(line: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(line));
  } catch {
    return {};
  }
}

function numbersIn(list: unknown, length: number): Float64Array | undefined {
  if (!Array.isArray(list) || list.length !== length) return undefined;
  if (!list.every((entry) => entry === null || typeof entry === "number")) return undefined;
  return Float64Array.from(list, (entry) => entry ?? Number.NaN);
}

function readEntry(line: string, space: Space): [key: string, answer: Answer] | undefined {
  const n = space.lower.length;
  const { kind, x: given, answer: stored } = parseLine(line);
  if (kind !== "values" && kind !== "derivatives") return undefined;
  const x = numbersIn(given, n);
  const length = space.evaluated * (kind === "values" ? 1 : n);
  const answer = typeof stored === "string" ? stored : numbersIn(stored, length);
  if (!x || answer === undefined) return undefined;
  const lacksValue = kind === "values" && typeof answer !== "string" && answer.includes(Number.NaN);
  return lacksValue ? undefined : [requestKey({ kind, x }), answer];
}

/** The answers in a journal by `requestKey`. An empty journal is given its first line. */
export function openJournal(journal: Journal, space: Space): Map<string, Answer> {
  if (typeof journal.read !== "function" || typeof journal.append !== "function") {
    refuse('option "journal"', "an object with read() and append(line)", journal);
  }
  const [first, ...lines] = journal.read();
  const outline = outlineOf(space);
  if (first === undefined) {
    journal.append(`{"format":"${FORMAT}","version":${VERSION},"problem":${outline}}`);
    return new Map();
  }
  const fail = (line: number, cause: string): never => {
    throw new InputError(`${journal.name ?? "the journal"}, line ${line}: ${cause}`);
  };
  const { format, version, problem } = parseLine(first);
  if (format !== FORMAT) fail(1, "this is not a journal of MISQP");
  if (version !== VERSION) fail(1, `version ${version} is not supported; ${VERSION} is`);
  if (JSON.stringify(problem) !== outline) {
    fail(1, "the journal is of a problem with other variables or constraints");
  }
  return new Map(lines.map((line, k) => readEntry(line, space) ?? fail(k + 2, "damaged entry")));
}

export function journalLine({ kind, x }: MisqpRequest, answer: Answer): string {
  return JSON.stringify({
    kind,
    x: [...x],
    answer: typeof answer === "string" ? answer : [...answer],
  });
}
