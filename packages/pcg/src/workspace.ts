/** Vectors that successive solves share. It serves one solve at a time. */
export interface KrylovWorkspace {
  /** The vector kept in a slot, set to zero. */
  vector(slot: number, length: number): Float64Array;
}

/** An empty workspace, to pass to a series of solves so that they allocate once. */
export function krylovWorkspace(): KrylovWorkspace {
  const vectors: Float64Array[] = [];
  return {
    vector(slot, length) {
      if (vectors[slot]?.length === length) return vectors[slot].fill(0);
      vectors[slot] = new Float64Array(length);
      return vectors[slot];
    },
  };
}
