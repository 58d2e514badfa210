import { indexOfByte } from "@loewner/linalg/decode";
import { Scanner } from "../scanner.ts";

const STAR = 42;
const LF = 10;

/** Whether only blanks stand before `at` on its line. */
function startsLine(bytes: Uint8Array, at: number): boolean {
  let before = at - 1;
  while (bytes[before] === 32 || bytes[before] === 9) before--;
  return before < 0 || bytes[before] === LF;
}

/** The name of the section that the comment ahead opens, if it opens one. */
function sectionName(scanner: Scanner): string | undefined {
  const touchesStar = scanner.bytes[scanner.position - 1] === STAR;
  const word = scanner.word("a section").replace(/:$/, "");
  const name = word.toUpperCase().replace(/^INT(EGERS?)?$/, "INTEGER");
  const isShouted = /^[A-Z][A-Z0-9_]+$/.test(word);
  const isKnown = name === "INTEGER" || name === "RANK1";
  if (!scanner.moreOnLine()) return isKnown || (isShouted && touchesStar) ? name : undefined;
  // "* integer problem" is a remark, but "*INTEGER 1 2" and "*INTEGER variables" are not.
  return isKnown && (isIndex(scanner) || (isShouted && touchesStar)) ? name : undefined;
}

const isIndex = (scanner: Scanner) => scanner.moreOnLine() && /^[-+]?\d/.test(scanner.peek());

/**
 * Reads SCIP-SDP's sections, which other solvers take for comments: `*INTEGER`, then a line `*k`
 * for each integer variable. Gives those variables, counted from 0. Other sections are refused.
 */
export function readIntegerSection(
  bytes: Uint8Array,
  name: string | undefined,
  variables: number,
): number[] {
  const scanner = new Scanner(bytes, name, { separators: ",*", comments: '"#%=' });
  const integers: number[] = [];
  let section: string | undefined;
  for (
    let at = indexOfByte(bytes, STAR);
    at >= 0;
    at = indexOfByte(bytes, STAR, scanner.position)
  ) {
    for (let i = scanner.position; i < at; i++) if (bytes[i] === LF) scanner.line++;
    scanner.position = at + 1;
    if (startsLine(bytes, at) && scanner.moreOnLine()) {
      if (!isIndex(scanner)) section = sectionName(scanner) ?? section;
      if (section === "INTEGER") {
        while (isIndex(scanner)) {
          integers.push(scanner.integer("the index of an integer variable", 1, variables) - 1);
        }
      } else if (section && Number.isInteger(scanner.tryNumber()) && !scanner.moreOnLine()) {
        const what = section === "RANK1" ? " (rank-1 constraints)" : "";
        scanner.fail(`the section *${section}${what} is not supported`);
      }
    }
    scanner.nextLine();
  }
  return integers;
}
