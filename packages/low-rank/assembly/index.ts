// Products with a tall matrix that is stored row by row. src/space.ts describes each routine.
import { combine, dot, integerAt, place, sumOfRows } from "./rows";

let order: i32 = 0;
let groups: i32 = 0;
let spheres: i32 = 0;
let groupStart: usize = 0;
let width: usize = 0;

let rowStart: usize = 0;
let lowerEnd: usize = 0;
let upperStart: usize = 0;
let columns: usize = 0;
let values: usize = 0;

let constraints: i32 = 0;
let entryStart: usize = 0;
let entryRow: usize = 0;
let entryColumn: usize = 0;
let entryValue: usize = 0;

export function setGroups(groupCount: i32, sphereCount: i32, start: usize): void {
  groups = groupCount;
  spheres = sphereCount;
  groupStart = start;
  order = integerAt(start, groupCount);
}

export function setCost(
  start: usize,
  lower: usize,
  upper: usize,
  column: usize,
  value: usize,
): void {
  rowStart = start;
  lowerEnd = lower;
  upperStart = upper;
  columns = column;
  values = value;
}

export function setConstraints(
  count: i32,
  start: usize,
  row: usize,
  column: usize,
  value: usize,
): void {
  constraints = count;
  entryStart = start;
  entryRow = row;
  entryColumn = column;
  entryValue = value;
}

export function setRank(rank: i32): void {
  width = (<usize>rank) << 3;
}

function rowAt(i: i32): usize {
  return <usize>i * width;
}

function groupAt(g: i32): usize {
  return rowAt(integerAt(groupStart, g));
}

export function inner(a: usize, b: usize): f64 {
  return dot(a, b, rowAt(order));
}

export function update(alpha: f64, x: usize, beta: f64, y: usize): void {
  combine(alpha, x, beta, y, rowAt(order));
}

export function multiply(u: usize, out: usize): void {
  for (let i = 0; i < order; i++) {
    const to = integerAt(rowStart, i + 1);
    inline.always(sumOfRows(columns, values, integerAt(rowStart, i), to, u, width, out + rowAt(i)));
  }
}

export function measure(u: usize, v: usize, z: usize): void {
  for (let k = 0; k < constraints; k++) {
    let sum: f64 = 0;
    for (let e = integerAt(entryStart, k); e < integerAt(entryStart, k + 1); e++) {
      const left = u + rowAt(integerAt(entryRow, e));
      const right = v + rowAt(integerAt(entryColumn, e));
      sum += load<f64>(place(entryValue, e)) * inline.always(dot(left, right, width));
    }
    store<f64>(place(z, k), sum);
  }
}

export function spread(z: usize, u: usize, out: usize): void {
  for (let k = 0; k < constraints; k++) {
    const weight = load<f64>(place(z, k));
    for (let e = integerAt(entryStart, k); e < integerAt(entryStart, k + 1); e++) {
      const from = u + rowAt(integerAt(entryColumn, e));
      const to = out + rowAt(integerAt(entryRow, e));
      inline.always(combine(weight * load<f64>(place(entryValue, e)), from, 1, to, width));
    }
  }
}

export function groupProducts(a: usize, b: usize, z: usize): void {
  for (let g = 0; g < groups; g++) {
    const at = groupAt(g);
    store<f64>(place(z, g), inline.always(dot(a + at, b + at, groupAt(g + 1) - at)));
  }
}

export function addGroups(z: usize, u: usize, out: usize): void {
  for (let g = 0; g < spheres; g++) {
    const at = groupAt(g);
    inline.always(combine(load<f64>(place(z, g)), u + at, 1, out + at, groupAt(g + 1) - at));
  }
}

/** Multiplies the part of group g in u by a factor, and removes its component along that in v. */
function flatten(g: i32, factor: f64, v: usize, u: usize): void {
  const at = groupAt(g);
  const length = groupAt(g + 1) - at;
  const along = g < spheres ? inline.always(dot(v + at, u + at, length)) : 0;
  inline.always(combine(-factor * along, v + at, factor, u + at, length));
}

export function project(v: usize, u: usize): void {
  for (let g = 0; g < spheres; g++) inline.always(flatten(g, 1, v, u));
}

export function sweep(v: usize, weights: usize, b: usize, out: usize, scratch: usize): void {
  for (let g = 0; g < groups; g++) {
    for (let i = integerAt(groupStart, g); i < integerAt(groupStart, g + 1); i++) {
      const to = out + rowAt(i);
      const end = integerAt(lowerEnd, i);
      inline.always(sumOfRows(columns, values, integerAt(rowStart, i), end, out, width, to));
      inline.always(combine(1, b + rowAt(i), -1, to, width));
    }
    inline.always(flatten(g, load<f64>(place(weights, g)), v, out));
  }
  for (let g = groups - 1; g >= 0; g--) {
    for (let i = integerAt(groupStart, g); i < integerAt(groupStart, g + 1); i++) {
      const to = scratch + rowAt(i);
      const end = integerAt(rowStart, i + 1);
      inline.always(sumOfRows(columns, values, integerAt(upperStart, i), end, out, width, to));
    }
    const at = groupAt(g);
    const weight = load<f64>(place(weights, g));
    inline.always(combine(-weight, scratch + at, 1, out + at, groupAt(g + 1) - at));
    inline.always(flatten(g, 1, v, out));
  }
}

export function weighRows(b: usize, u: usize, sum: usize): void {
  memory.fill(sum, 0, width);
  for (let i = 0; i < order; i++) {
    inline.always(combine(load<f64>(place(b, i)), u + rowAt(i), 1, sum, width));
  }
}

export function addToRows(b: usize, w: usize, out: usize): void {
  for (let i = 0; i < order; i++) {
    inline.always(combine(load<f64>(place(b, i)), w, 1, out + rowAt(i), width));
  }
}
