/** Carries a field of the elements from one mesh to another. */
import { elementCenters, type Mesh } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";

/** A search for the nearest of some points, in a k-d tree: the middle of each range of `order` splits it. */
function nearestOf(points: Float64Array, d: number) {
  const order = new Int32Array(points.length / d).map((_, k) => k);
  (function split(from: number, to: number, axis: number): void {
    if (to - from < 2) return;
    order.subarray(from, to).sort((a, b) => points[d * a + axis] - points[d * b + axis]);
    const middle = (from + to) >> 1;
    split(from, middle, (axis + 1) % d);
    split(middle + 1, to, (axis + 1) % d);
  })(0, order.length, 0);

  let [nearest, least] = [0, Infinity];
  function search(point: Float64Array, from: number, to: number, axis: number): void {
    if (from >= to) return;
    const middle = (from + to) >> 1;
    const at = d * order[middle];
    let square = 0;
    for (let i = 0; i < d; i++) square += (point[i] - points[at + i]) ** 2;
    if (square < least) [nearest, least] = [order[middle], square];
    const gap = point[axis] - points[at + axis];
    const next = (axis + 1) % d;
    search(point, gap < 0 ? from : middle + 1, gap < 0 ? middle : to, next);
    if (gap * gap < least) search(point, gap < 0 ? middle + 1 : from, gap < 0 ? to : middle, next);
  }
  return (point: Float64Array): number => {
    least = Infinity;
    search(point, 0, order.length, 0);
    return nearest;
  };
}

/** Each element of `to` takes the value of the element of `from` whose centre is nearest. */
export function transfer(values: ArrayLike<number>, from: Mesh, to: Mesh): ArrayLike<number> {
  if (from === to) return values;
  const d = to.dimension;
  if (from.dimension !== d) {
    throw new InputError(`the start is a design in ${from.dimension}D, but the mesh is in ${d}D`);
  }
  const nearest = nearestOf(elementCenters(from), d);
  const centers = elementCenters(to);
  return new Float64Array(to.elementCount).map(
    (_, e) => values[nearest(centers.subarray(d * e, d * (e + 1)))],
  );
}
