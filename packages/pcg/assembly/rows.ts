// One row of tiles, each stored by rows: `from` and `to` bound its column indices.

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function subtractLanes(at: usize, pair: v128, rest: f64): void {
  store<f64>(
    at,
    load<f64>(at) - (f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1) + rest),
  );
}

/** yᵢ ← yᵢ − Σ Lᵢⱼ xⱼ. A backward sweep reads each row backwards too, to suit the prefetcher. */
export function gather(
  t: usize,
  backwards: bool,
  from: usize,
  to: usize,
  tiles: usize,
  x: usize,
  yi: usize,
): void {
  let pair0 = f64x2.splat(0);
  let pair1 = pair0;
  let pair2 = pair0;
  let rest0: f64 = 0;
  let rest1: f64 = 0;
  let rest2: f64 = 0;
  for (let done: usize = 0; done < to - from; done += 4) {
    const offset = backwards ? to - from - 4 - done : done;
    const p = from + offset;
    const a = tiles + 2 * t * t * offset;
    const xj = x + 8 * t * (load<u32>(p) as usize);
    if (t === 1) rest0 += load<f64>(a) * load<f64>(xj);
    else {
      const head = v128.load(xj);
      pair0 = addProduct(pair0, v128.load(a), head);
      if (t === 2) pair1 = addProduct(pair1, v128.load(a, 16), head);
      else {
        const tail = load<f64>(xj, 16);
        pair1 = addProduct(pair1, v128.load(a, 24), head);
        pair2 = addProduct(pair2, v128.load(a, 48), head);
        rest0 += load<f64>(a, 16) * tail;
        rest1 += load<f64>(a, 40) * tail;
        rest2 += load<f64>(a, 64) * tail;
      }
    }
  }
  subtractLanes(yi, pair0, rest0);
  if (t > 1) subtractLanes(yi + 8, pair1, rest1);
  if (t > 2) subtractLanes(yi + 16, pair2, rest2);
}

/** yⱼ ← yⱼ − Lᵢⱼᵀ xᵢ for each j. */
export function scatter(t: usize, from: usize, to: usize, tiles: usize, xi: usize, y: usize): void {
  const x0 = load<f64>(xi);
  const x1 = t > 1 ? load<f64>(xi, 8) : 0;
  const x2 = t > 2 ? load<f64>(xi, 16) : 0;
  const both0 = f64x2.splat(x0);
  const both1 = f64x2.splat(x1);
  const both2 = f64x2.splat(x2);
  for (let p = from, a = tiles; p < to; p += 4, a += 8 * t * t) {
    const yj = y + 8 * t * (load<u32>(p) as usize);
    if (t === 1) store<f64>(yj, load<f64>(yj) - load<f64>(a) * x0);
    else {
      let head = f64x2.mul(v128.load(a), both0);
      if (t === 2) head = addProduct(head, v128.load(a, 16), both1);
      else {
        head = addProduct(addProduct(head, v128.load(a, 24), both1), v128.load(a, 48), both2);
        const tail = load<f64>(a, 16) * x0 + load<f64>(a, 40) * x1 + load<f64>(a, 64) * x2;
        store<f64>(yj, load<f64>(yj, 16) - tail, 16);
      }
      v128.store(yj, f64x2.sub(v128.load(yj), head));
    }
  }
}

function applyRow(t: usize, row: usize, x: usize, subtract: bool, y: usize): void {
  let sum = load<f64>(row) * load<f64>(x);
  if (t > 1) sum += load<f64>(row, 8) * load<f64>(x, 8);
  if (t > 2) sum += load<f64>(row, 16) * load<f64>(x, 16);
  store<f64>(y, subtract ? load<f64>(y) - sum : sum);
}

/** y ← T x, or y − T x. */
export function applyTile(t: usize, tile: usize, x: usize, subtract: bool, y: usize): void {
  inline.always(applyRow(t, tile, x, subtract, y));
  if (t > 1) inline.always(applyRow(t, tile + 8 * t, x, subtract, y + 8));
  if (t > 2) inline.always(applyRow(t, tile + 16 * t, x, subtract, y + 16));
}

export function clear(t: usize, y: usize): void {
  store<f64>(y, 0);
  if (t > 1) store<f64>(y, 0, 8);
  if (t > 2) store<f64>(y, 0, 16);
}
