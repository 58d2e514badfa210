/** The density filter of Bruns and Tortorelli (2001): a mean weighted by volume and by a cone. */
import { elementCenters, type Structure } from "@loewner/fem";
import { InputError } from "@loewner/linalg/input";

/** About 2 GB. */
const MOST_PAIRS = 2 ** 28;

/** One and a half times the side of a typical element. Two triangles or six tetrahedra fill a cell. */
export function defaultRadius({ mesh, volumes }: Structure): number {
  const d = mesh.dimension;
  const perCell = mesh.types.map((type) => (type.cornerCount > d + 1 ? 1 : d === 2 ? 2 : 6));
  const sides = volumes.reduce((sum, v, e) => sum + (perCell[mesh.typeOf[e]] * v) ** (1 / d), 0);
  return (1.5 * sides) / volumes.length;
}

/** Sorts points into cubes no smaller than `radius`, so that neighbours lie in adjacent ones. */
function sortIntoCubes(points: Float64Array, d: number, radius: number) {
  const count = points.length / d;
  const axes = Array.from({ length: d }, (_, i) => points.filter((_, k) => k % d === i));
  const low = axes.map((axis) => axis.reduce((a, b) => Math.min(a, b)));
  const extent = axes.map((axis, i) => axis.reduce((a, b) => Math.max(a, b)) - low[i]);
  const side = Math.max(radius, Math.max(...extent) / count ** (1 / d));
  const [nx, ny, nz = 3] = extent.map((length) => Math.floor(length / side) + 3);
  const strides = [1, nx, nx * ny];
  const cubeOf = new Int32Array(count).map((_, e) =>
    axes.reduce(
      (sum, axis, i) => sum + strides[i] * (1 + Math.floor((axis[e] - low[i]) / side)),
      0,
    ),
  );
  const start = new Int32Array(nx * ny * nz + 1);
  for (const cube of cubeOf) start[cube]++;
  for (let cube = 1; cube < start.length; cube++) start[cube] += start[cube - 1];
  const members = new Int32Array(count);
  for (let e = count - 1; e >= 0; e--) members[--start[cubeOf[e]]] = e;
  const layers = d === 3 ? [-strides[2], 0, strides[2]] : [0];
  const rowsAround = layers.flatMap((layer) => [layer - nx, layer, layer + nx]);
  return { cubeOf, start, members, rowsAround };
}

/** For each element, those of lower number within the radius, and their weights 1 − distance / radius. */
function findPairs(centers: Float64Array, d: number, radius: number) {
  const { cubeOf, start, members, rowsAround } = sortIntoCubes(centers, d, radius);
  const pairStart = new Int32Array(cubeOf.length + 1);
  const candidates = cubeOf.reduce(
    (sum, cube) =>
      rowsAround.reduce((n, row) => n + start[cube + row + 2] - start[cube + row - 1], sum),
    0,
  );
  if (candidates > 12 * MOST_PAIRS) throw tooWide(radius);
  const visit = (found: (pair: number, other: number, square: number) => void) => {
    for (let e = 0, pair = 0; e < cubeOf.length; pairStart[++e] = pair) {
      for (const row of rowsAround) {
        for (let k = start[cubeOf[e] + row - 1]; k < start[cubeOf[e] + row + 2]; k++) {
          const other = members[k];
          if (other >= e) continue;
          let square = 0;
          for (let i = 0; i < d; i++) {
            const gap = centers[d * e + i] - centers[d * other + i];
            square += gap * gap;
          }
          if (square < radius * radius) found(pair++, other, square);
        }
      }
    }
  };
  visit(() => {});
  if (pairStart[cubeOf.length] > MOST_PAIRS) throw tooWide(radius);
  const others = new Int32Array(pairStart[cubeOf.length]);
  const weights = new Float32Array(others.length);
  visit((pair, other, square) => {
    others[pair] = other;
    weights[pair] = 1 - Math.sqrt(square) / radius;
  });
  return { pairStart, others, weights };
}

const tooWide = (radius: number) =>
  new InputError(`a filter radius of ${radius} joins more than ${MOST_PAIRS} pairs of elements`);

/** Multiplies x in place, entry by entry. */
export function times(x: Float64Array, factors: Float64Array): Float64Array {
  for (let e = 0; e < x.length; e++) x[e] *= factors[e];
  return x;
}

export class DensityFilter {
  readonly #pairs: ReturnType<typeof findPairs>;
  readonly #volumes: Float64Array;
  /** One over the sum of each element's weights. */
  readonly #shares: Float64Array;

  constructor({ mesh, volumes }: Structure, radius: number) {
    this.#pairs = findPairs(elementCenters(mesh), mesh.dimension, radius);
    this.#volumes = volumes;
    this.#shares = this.#spread(volumes).map((total) => 1 / total);
  }

  apply(x: Float64Array): Float64Array {
    return times(this.#spread(times(x.slice(), this.#volumes)), this.#shares);
  }

  /** Turns gradients by the filtered values into those by the variables. It overwrites the given ones. */
  pullBack(gradients: readonly Float64Array[]): Float64Array[] {
    const left = gradients.map((gradient) => times(gradient, this.#shares));
    const sums: Float64Array[] = [];
    while (left.length >= 3) sums.push(...this.#spreadThree(left.splice(0, 3)));
    sums.push(...left.map((each) => this.#spread(each)));
    return sums.map((sum) => times(sum, this.#volumes));
  }

  /** The list of pairs is far larger than a cache, so one pass serves three vectors. */
  #spreadThree([a, b, c]: readonly Float64Array[]): Float64Array[] {
    const { pairStart, others, weights } = this.#pairs;
    const [ya, yb, yc] = [a, b, c].map(({ length }) => new Float64Array(length));
    for (let e = 0; e < a.length; e++) {
      const ownA = a[e];
      const ownB = b[e];
      const ownC = c[e];
      let sumA = ownA;
      let sumB = ownB;
      let sumC = ownC;
      for (let pair = pairStart[e], end = pairStart[e + 1]; pair < end; pair++) {
        const other = others[pair];
        const weight = weights[pair];
        sumA += weight * a[other];
        sumB += weight * b[other];
        sumC += weight * c[other];
        ya[other] += weight * ownA;
        yb[other] += weight * ownB;
        yc[other] += weight * ownC;
      }
      ya[e] = sumA;
      yb[e] = sumB;
      yc[e] = sumC;
    }
    return [ya, yb, yc];
  }

  #spread(x: Float64Array): Float64Array {
    const { pairStart, others, weights } = this.#pairs;
    const y = new Float64Array(x.length);
    for (let e = 0; e < x.length; e++) {
      const own = x[e];
      let sum = own;
      for (let pair = pairStart[e], end = pairStart[e + 1]; pair < end; pair++) {
        const other = others[pair];
        const weight = weights[pair];
        sum += weight * x[other];
        y[other] += weight * own;
      }
      y[e] = sum;
    }
    return y;
  }
}
