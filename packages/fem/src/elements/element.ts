/** A quadrature rule on a reference element. */
export interface Quadrature {
  readonly points: readonly (readonly number[])[];
  readonly weights: readonly number[];
}

/** An isoparametric element. Corner nodes come first, in VTK's order. */
export interface Element {
  readonly name: string;
  /** The dimension of the reference element: 1 for a bar, 2 for a triangle. */
  readonly dimension: number;
  readonly nodeCount: number;
  readonly cornerCount: number;
  /** The reference coordinates of each node. */
  readonly referenceNodes: readonly (readonly number[])[];
  /** The rule that integrates the stiffness in full. */
  readonly quadrature: Quadrature;
  /** A rule that is exact for products of two shape functions. */
  readonly massQuadrature: Quadrature;
  /** The element that each side is, and each side's local nodes, ordered to face outwards. */
  readonly facet?: Element;
  readonly facets: readonly (readonly number[])[];
  /** The renumbering of the nodes that reverses the orientation. */
  readonly mirror: readonly number[];
  readonly vtkType: number;
  /** The shape functions at a reference point. */
  values(point: readonly number[]): number[];
  /** Their derivatives: ∂Nₐ/∂ξₖ is at `a * dimension + k`. */
  gradients(point: readonly number[]): number[];
}

/** Shape functions evaluated once at a list of reference points. */
export interface Samples {
  readonly values: readonly Float64Array[];
  readonly gradients: readonly Float64Array[];
}

const cache = new WeakMap<Element, WeakMap<object, Samples>>();

export function sample(element: Element, points: Quadrature["points"]): Samples {
  let byPoints = cache.get(element);
  if (!byPoints) {
    byPoints = new WeakMap();
    cache.set(element, byPoints);
  }
  let samples = byPoints.get(points);
  if (!samples) {
    samples = {
      values: points.map((point) => Float64Array.from(element.values(point))),
      gradients: points.map((point) => Float64Array.from(element.gradients(point))),
    };
    byPoints.set(points, samples);
  }
  return samples;
}
