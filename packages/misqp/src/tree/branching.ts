/** One search's way of choosing among the variables whose relaxed value is fractional. */
export interface Brancher {
  /** The variable with the highest score is branched on. `fraction` lies between 0 and 1. */
  score(variable: number, fraction: number): number;
  /** Told that moving a variable by `change` raised the bound by `gain`. */
  observe?(variable: number, change: number, gain: number): void;
}

/** Makes a `Brancher` for a search over this many variables. */
export type BranchingRule = (variables: number) => Brancher;

const distance = (fraction: number): number => Math.min(fraction, 1 - fraction);

/** Branches on the variable farthest from an integer. */
export const mostFractional: BranchingRule = () => ({ score: (_, fraction) => distance(fraction) });

/** Branches on the variable nearest to an integer. */
export const leastFractional: BranchingRule = () => ({
  score: (_, fraction) => -distance(fraction),
});

/** The mean gain per unit of change, for each variable; the last entry is over all of them. */
function gainRecord(variables: number) {
  const sums = new Float64Array(variables + 1);
  const counts = new Float64Array(variables + 1);
  return {
    add(variable: number, rate: number): void {
      for (const k of [variable, variables]) {
        sums[k] += rate;
        counts[k]++;
      }
    },
    expected(variable: number): number {
      const mean = sums[variables] > 0 ? sums[variables] / counts[variables] : 1;
      return counts[variable] > 0 ? Math.max(sums[variable] / counts[variable], 1e-4 * mean) : mean;
    },
  };
}

/**
 * Branches where earlier branchings promise most (Bénichou et al., 1971), by the product of the
 * gains expected in the two children.
 */
export const pseudoCost: BranchingRule = (variables) => {
  const [down, up] = [gainRecord(variables), gainRecord(variables)];
  return {
    score: (j, fraction) => down.expected(j) * fraction * up.expected(j) * (1 - fraction),
    observe: (j, change, gain) => (change < 0 ? down : up).add(j, gain / Math.abs(change)),
  };
};
