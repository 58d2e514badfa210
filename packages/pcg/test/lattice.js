import { sparseFromTriplets } from "@loewner/linalg";

function points(sizes) {
  const count = sizes.reduce((product, size) => product * size);
  const stride = (axis) => sizes.slice(0, axis).reduce((product, size) => product * size, 1);
  const strides = sizes.map((_, axis) => stride(axis));
  const point = (_, k) => sizes.map((size, axis) => Math.floor(k / strides[axis]) % size);
  return { strides, list: Array.from({ length: count }, point) };
}

/** Translations, and a rotation for each pair of axes, as functions of a point and an axis. */
function rigidMotions(dimension) {
  const motions = [];
  for (let a = 0; a < dimension; a++) {
    motions.push((_, axis) => (axis === a ? 1 : 0));
    for (let b = 0; b < a; b++)
      motions.push((x, axis) => (axis === a ? x[b] : axis === b ? -x[a] : 0));
  }
  return motions;
}

/**
 * An elastic body: a box of nodes, each joined to all its neighbours by bars, held at x = 0. Each
 * of the `fields` is an independent copy.
 */
export function lattice(elements, options = {}) {
  const { fields = 1, stiffness = () => 1, fixed = () => false, absent = () => false } = options;
  const dimension = elements.length;
  const components = dimension * fields;
  const { list: nodes, strides } = points(elements.map((count) => count + 1));
  const unknowns = new Int32Array(nodes.length * components).fill(-1);
  const nodeOf = (slot) => nodes[Math.floor(slot / components)];
  const free = [...unknowns.keys()]
    .filter((slot) => nodeOf(slot)[0] > 0 && !absent(nodeOf(slot)) && !fixed())
    .map((slot) => [slot, options.shuffle?.() ?? slot])
    .sort((p, q) => p[1] - q[1])
    .map(([slot]) => slot);
  for (const [row, slot] of free.entries()) unknowns[slot] = row;

  const [rowIndex, columnIndex, values] = [[], [], []];
  const addBar = (v, w, step, k) => {
    for (let field = 0; field < fields; field++) {
      const ends = [v, w].flatMap((node) =>
        step.map((s, axis) => [
          unknowns[node * components + field * dimension + axis],
          node === v ? s : -s,
        ]),
      );
      for (const [i, a] of ends) {
        for (const [j, b] of ends) {
          if (j < 0 || i < j || a * b === 0) continue;
          rowIndex.push(i);
          columnIndex.push(j);
          values.push(k * a * b);
        }
      }
    }
  };
  const steps = points(elements.map(() => 3)).list.map((step) => step.map((s) => s - 1));
  for (const [v, x] of nodes.entries()) {
    for (const step of steps.slice(0, steps.length >> 1)) {
      const y = x.map((value, axis) => value + step[axis]);
      if (absent(x) || absent(y) || y.some((value, a) => value < 0 || value > elements[a]))
        continue;
      const w = y.reduce((sum, value, axis) => sum + value * strides[axis], 0);
      addBar(v, w, step, stiffness());
    }
  }

  const rows = free.length;
  const triplets = { rows, columns: rows, symmetric: true, rowIndex, columnIndex, values };
  const motions = rigidMotions(dimension);
  const modes = motions.flatMap((motion) =>
    free.map((slot) => motion(nodeOf(slot), slot % dimension)),
  );
  const nearNullSpace = { rows, columns: motions.length, values: Float64Array.from(modes) };
  return { matrix: sparseFromTriplets(triplets), elements, components, unknowns, nearNullSpace };
}
