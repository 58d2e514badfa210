import { Scanner } from "../scanner.ts";

const STAR = 42;
const LF = 10;

/** Whether only blanks stand before `at` on its line. */
function startsLine(bytes: Uint8Array, at: number): boolean {
  let before = at - 1;
  while (bytes[before] === 32 || bytes[before] === 9) before--;
  return before < 0 || bytes[before] === LF;
}

/**
 * Reads SCIP-SDP's sections, which other solvers take for comments: `*INTEGER`, then a line `*k`
 * for each integer variable. Gives those variables, counted from 0.
 */
export function readIntegerSection(
  bytes: Uint8Array,
  name: string | undefined,
  variables: number,
): number[] {
  const scanner = new Scanner(bytes, name, { separators: ",*", comments: '"#%=' });
  const integers: number[] = [];
  let section: string | undefined;
  for (let at = bytes.indexOf(STAR); at >= 0; at = bytes.indexOf(STAR, scanner.position)) {
    const isMarker = startsLine(bytes, at);
    for (let i = scanner.position; i < at; i++) if (bytes[i] === LF) scanner.line++;
    scanner.position = at + 1;
    const first = isMarker && scanner.moreOnLine() ? scanner.peek() : "";
    if (section && /^[-+]?\d/.test(first)) {
      if (section === "RANK1") scanner.fail("rank-1 constraints (*RANK1) are not supported");
      do integers.push(scanner.integer("the index of an integer variable", 1, variables) - 1);
      while (scanner.moreOnLine() && /^\d/.test(scanner.peek()));
    } else if (/^(INTEGER|RANK1)$/i.test(first)) {
      // "* integer problem" is a remark; the bare word, or the word as SCIP-SDP spells it, is not.
      const isExact = scanner.position === at + 1 && first === first.toUpperCase();
      scanner.word("a section");
      if (isExact || !scanner.moreOnLine()) section = first.toUpperCase();
      if (isExact && scanner.moreOnLine() && /^\d/.test(scanner.peek())) {
        scanner.fail(`each index of *${section} needs a line of its own, such as *1`);
      }
    }
    scanner.nextLine();
  }
  return integers;
}
