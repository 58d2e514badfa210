/** The most scalar variables, or scalar constraints, that a file may declare. */
export const MAX_DIMENSION = 20_000_000;

/** The most numbers that one point in the cones of a file may take, with matrices in full. */
const MAX_POINT_LENGTH = 2 ** 31 - 1;

/** Why these cones are beyond the limits, if they are. Each entry of a variable counts as a scalar. */
export function sizeRefusal(
  cones: readonly { cone: string; size: number }[],
  areVariables = false,
): string | undefined {
  let scalars = 0;
  let total = 0;
  let largest = 0;
  for (const { cone, size } of cones) {
    if (cone !== "semidefinite") scalars += size;
    else if (areVariables) scalars += (size * (size + 1)) / 2;
    total += cone === "semidefinite" ? size * size : size;
    largest = Math.max(largest, size);
  }
  if (total <= MAX_POINT_LENGTH && scalars <= MAX_DIMENSION) return undefined;
  const need = `one point would need ${Number(((8 * total) / 1e9).toPrecision(3))} GB of memory`;
  const limit = `${MAX_DIMENSION} scalars and ${MAX_POINT_LENGTH} matrix entries`;
  return `the problem is too large: with a block of size ${largest}, ${need} (the limit is ${limit})`;
}
