// The register tile of Goto and van de Geijn (2008). A sliver is four rows of a matrix, packed
// column after column, 32 bytes each. Throughout these files, strides are in bytes.

/** a b + c, fused in the build for engines with relaxed SIMD. */
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, c);
  return f64x2.add(f64x2.mul(a, b), c);
}

function storeColumn(c: usize, top: v128, bottom: v128, alpha: v128, beta: f64): void {
  let upper = f64x2.mul(alpha, top);
  let lower = f64x2.mul(alpha, bottom);
  if (beta !== 0) {
    upper = multiplyAdd(f64x2.splat(beta), v128.load(c), upper);
    lower = multiplyAdd(f64x2.splat(beta), v128.load(c, 16), lower);
  }
  v128.store(c, upper);
  v128.store(c, lower, 16);
}

/** C ← α A Bᵀ + β C for a 4 × 4 tile C and slivers A and B. */
export function multiplyTile(
  depth: i32,
  alpha: f64,
  a: usize,
  b: usize,
  beta: f64,
  c: usize,
  ldc: i32,
): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  for (const end = a + depth * 32; a < end; a += 32, b += 32) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    const b0 = v128.load64_splat(b);
    top0 = multiplyAdd(top, b0, top0);
    bottom0 = multiplyAdd(bottom, b0, bottom0);
    const b1 = v128.load64_splat(b, 8);
    top1 = multiplyAdd(top, b1, top1);
    bottom1 = multiplyAdd(bottom, b1, bottom1);
    const b2 = v128.load64_splat(b, 16);
    top2 = multiplyAdd(top, b2, top2);
    bottom2 = multiplyAdd(bottom, b2, bottom2);
    const b3 = v128.load64_splat(b, 24);
    top3 = multiplyAdd(top, b3, top3);
    bottom3 = multiplyAdd(bottom, b3, bottom3);
  }
  const scale = f64x2.splat(alpha);
  inline.always(storeColumn(c, top0, bottom0, scale, beta));
  inline.always(storeColumn(c + ldc, top1, bottom1, scale, beta));
  inline.always(storeColumn(c + 2 * ldc, top2, bottom2, scale, beta));
  inline.always(storeColumn(c + 3 * ldc, top3, bottom3, scale, beta));
}

/** Packs up to four rows, `along` apart, into a sliver. Missing rows become zero. */
export function packSliver(
  sliver: usize,
  rows: i32,
  depth: i32,
  from: usize,
  along: i32,
  inner: i32,
): void {
  const end = sliver + depth * 32;
  if (rows < 4) {
    for (; sliver < end; sliver += 32, from += inner) {
      store<f64>(sliver, load<f64>(from));
      store<f64>(sliver, rows > 1 ? load<f64>(from + along) : 0, 8);
      store<f64>(sliver, rows > 2 ? load<f64>(from + 2 * along) : 0, 16);
      store<f64>(sliver, 0, 24);
    }
  } else if (along === 8) {
    for (; sliver < end; sliver += 32, from += inner) {
      v128.store(sliver, v128.load(from));
      v128.store(sliver, v128.load(from, 16), 16);
    }
  } else {
    for (; sliver < end; sliver += 32, from += inner) {
      store<u64>(sliver, load<u64>(from));
      store<u64>(sliver, load<u64>(from + along), 8);
      store<u64>(sliver, load<u64>(from + 2 * along), 16);
      store<u64>(sliver, load<u64>(from + 3 * along), 24);
    }
  }
}

export function unpackSliver(
  sliver: usize,
  rows: i32,
  depth: i32,
  to: usize,
  along: i32,
  inner: i32,
): void {
  const end = sliver + depth * 32;
  if (rows >= 4 && along === 8) {
    for (; sliver < end; sliver += 32, to += inner) {
      v128.store(to, v128.load(sliver));
      v128.store(to, v128.load(sliver, 16), 16);
    }
    return;
  }
  for (; sliver < end; sliver += 32, to += inner) {
    store<u64>(to, load<u64>(sliver));
    if (rows > 1) store<u64>(to + along, load<u64>(sliver, 8));
    if (rows > 2) store<u64>(to + 2 * along, load<u64>(sliver, 16));
    if (rows > 3) store<u64>(to + 3 * along, load<u64>(sliver, 24));
  }
}
