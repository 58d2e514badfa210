import { MAX_DIMENSION } from "../limits.ts";
import type { Scanner } from "../scanner.ts";

/** What the ten lines at the top of a .nl file declare. */
export interface Header {
  readonly bigEndian: boolean;
  /** The numbers after the first one on the first line, which a .sol file repeats. */
  readonly options: readonly number[];
  readonly variables: number;
  readonly constraints: number;
  readonly objectives: number;
  readonly definedVariables: number;
  readonly jacobianEntries: number;
  readonly gradientEntries: number;
  /** Ranges of variables, each from its first up to its end. */
  readonly integers: readonly (readonly [number, number])[];
  readonly binaries: readonly [number, number];
}

/** One line of counts. Those after the required ones may be absent, and are then 0. */
function counts(scanner: Scanner, required: readonly string[], optional = 0): number[] {
  scanner.more();
  const values = required.map((what) => scanner.integer(`the number of ${what}`, 0, 2 ** 31 - 1));
  for (let k = 0; k < optional; k++) {
    values.push(scanner.moreOnLine() ? scanner.integer("a count", -1, 2 ** 31 - 1) : 0);
  }
  return values;
}

function readOptions(scanner: Scanner): number[] {
  scanner.position++;
  const count = scanner.moreOnLine() ? scanner.integer("the number of options", 0, 9) : 0;
  const options = Array.from({ length: count }, () => scanner.number("an option"));
  if (options[1] === 3) options.push(scanner.number("the tolerance on bounds"));
  return options;
}

/** Reads the header, from its first letter, and leaves the scanner at the first segment. */
export function readHeader(scanner: Scanner): Header {
  const options = readOptions(scanner);
  const line = (required: readonly string[], optional = 0) => {
    scanner.nextLine();
    return counts(scanner, required, optional);
  };
  const [n, constraints, objectives, , , logical] = line(
    ["variables", "constraints", "objectives"],
    3,
  );
  if (logical > 0) scanner.fail("logical constraints are not supported");
  const fits = (count: number, what: string) => {
    if (count > MAX_DIMENSION)
      scanner.fail(`${count} ${what} exceed the limit of ${MAX_DIMENSION}`);
    scanner.requireRoom(count, what);
  };
  fits(n, "variables");
  fits(constraints, "constraints");
  fits(objectives, "objectives");
  const [, , complementarity] = line(["nonlinear constraints", "nonlinear objectives"], 1);
  if (complementarity > 0) scanner.fail("complementarity constraints are not supported");
  line(["nonlinear network constraints", "linear network constraints"]);
  const [inRows, inObjectives, inBoth] = line(
    ["variables nonlinear in constraints", "variables nonlinear in objectives"],
    1,
  );
  const [, , arithmetic] = line(["network variables", "imported functions"], 1);
  const [binary, integer, ofBoth, ofRows, ofObjectives] = line(
    ["binary variables", "integer variables"],
    3,
  );
  // Integers close each group of nonlinear variables, and the list of all variables.
  const integers = [
    [inBoth - ofBoth, inBoth],
    [inRows - ofRows, inRows],
    [inObjectives - ofObjectives, inObjectives],
    [n - integer - binary, n],
  ].filter(([first, end]) => first !== end) as [number, number][];
  const ordered = integers.toSorted((a, b) => a[0] - b[0]);
  if (
    ordered.some(([first, end], k) => first < (ordered[k - 1]?.[1] ?? 0) || end < first || end > n)
  ) {
    scanner.fail(`the counts of integer variables do not fit the ${n} variables`);
  }
  const [jacobianEntries, gradientEntries] = line(["Jacobian entries", "gradient entries"]);
  line(["characters in a constraint's name", "characters in a variable's name"]);
  const definedVariables = line(["defined variables"], 4).reduce((a, b) => a + Math.max(b, 0));
  fits(definedVariables, "defined variables");
  scanner.nextLine();
  return {
    bigEndian: arithmetic === 2,
    options,
    variables: n,
    constraints,
    objectives,
    definedVariables,
    jacobianEntries,
    gradientEntries,
    integers: ordered,
    binaries: [n - integer - binary, n - integer],
  };
}
