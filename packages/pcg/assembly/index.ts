// The inner loops of multigrid, on a symmetric matrix D + L + Lᵀ of tiles of order 1, 2 or 3. Each
// reads the lower triangle once. Arguments named after vectors are addresses.
import { applyTile, clear, gather, scatter } from "./rows";

let size = 0;
let tile = 0;
let rowStart: usize = 0;
let column: usize = 0;
let values: usize = 0;
let inverse: usize = 0;

export function attach(n: i32, t: i32, starts: usize, columns: usize, a: usize, d: usize): void {
  size = n;
  tile = t;
  rowStart = starts;
  column = columns;
  values = a;
  inverse = d;
}

const PRODUCT = 0;
const DESCEND = 1;
const ASCEND = 2;

/** It is inlined with constant `t` and `kind`, which leaves no tests in the loops. */
function sweep(t: usize, kind: i32, x: usize, r: usize): void {
  for (let k = 0; k < size; k++) {
    const i = (kind === ASCEND ? size - 1 - k : k) as usize;
    const first = load<u32>(rowStart + 4 * i) as usize;
    const last = (load<u32>(rowStart + 4 * i, 4) - 1) as usize;
    const from = column + 4 * first;
    const to = column + 4 * last;
    const tiles = values + 8 * t * t * first;
    const xi = x + 8 * t * i;
    const ri = r + 8 * t * i;
    inline.always(gather(t, kind === ASCEND, from, to, tiles, x, ri));
    if (kind === PRODUCT) inline.always(applyTile(t, values + 8 * t * t * last, xi, true, ri));
    else inline.always(applyTile(t, inverse + 8 * t * t * i, ri, false, xi));
    if (kind === DESCEND) inline.always(clear(t, ri));
    inline.always(scatter(t, from, to, tiles, xi, r));
  }
}

function sweepAnyTile(kind: i32, x: usize, r: usize): void {
  if (tile === 3) inline.always(sweep(3, kind, x, r));
  else if (tile === 2) inline.always(sweep(2, kind, x, r));
  else inline.always(sweep(1, kind, x, r));
}

export function subtractProduct(x: usize, r: usize): void {
  inline.always(sweepAnyTile(PRODUCT, x, r));
}

export function descend(x: usize, r: usize): void {
  inline.always(sweepAnyTile(DESCEND, x, r));
}

export function ascend(x: usize, r: usize): void {
  inline.always(sweepAnyTile(ASCEND, x, r));
}
