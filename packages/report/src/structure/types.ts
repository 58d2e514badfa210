/** A body on its supports and under its loads. In 2D y points up, in 3D z. */
export interface Body {
  readonly dimension: 2 | 3;
  /** `dimension` numbers to a node. */
  readonly coordinates: ArrayLike<number>;
  /** The edges that outline it, as pairs of nodes. */
  readonly outline?: ArrayLike<number>;
  /** `sliding` supports leave some direction free. */
  readonly supports?: readonly { readonly nodes: ArrayLike<number>; readonly sliding?: boolean }[];
  /** Point masses. */
  readonly masses?: readonly { readonly nodes: ArrayLike<number> }[];
  /** Loads of the same name share a colour. */
  readonly loads?: readonly {
    readonly nodes: ArrayLike<number>;
    readonly force: readonly number[];
    readonly name?: string;
  }[];
}

/** Values on the elements of a body. */
export interface Field {
  readonly title: string;
  /** The caption of the colour scale. */
  readonly label: string;
  /**
   * Polygon p has the corners `nodes[start[p] … start[p + 1] − 1]`, anticlockwise from outside in
   * 3D, and shows the value of `elements[p]`.
   */
  readonly polygons: {
    readonly start: ArrayLike<number>;
    readonly nodes: ArrayLike<number>;
    readonly elements: ArrayLike<number>;
  };
  readonly values: ArrayLike<number>;
  /** The ends of the colour scale. Default: the least and the greatest value. */
  readonly range?: readonly [number, number];
}

/** An elasticity tensor at each of many points of a body. */
export interface Material {
  readonly title: string;
  /** `dimension` numbers to a point. */
  readonly centers: ArrayLike<number>;
  /** A full matrix to a point, in Mandel notation. */
  readonly tensors: ArrayLike<number>;
}

/** The bars of a truss. */
export interface Bars {
  readonly title: string;
  /** Two nodes to a bar. */
  readonly nodes: ArrayLike<number>;
  /** The cross-section of each bar. */
  readonly sizes: ArrayLike<number>;
  /** For each load case, the force in each bar. Tension is positive. */
  readonly forces?: readonly ArrayLike<number>[];
}

export interface PictureOptions {
  /** In pixels. Default 960. */
  readonly width?: number;
}
