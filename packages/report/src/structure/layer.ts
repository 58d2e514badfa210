import type { Color, Polygons } from "../picture.ts";

/** Polygons to be painted from the farthest to the nearest. */
export class Layer {
  private readonly points: number[] = [];
  private readonly start = [0];
  private readonly colors: Color[] = [];
  private readonly nearness: number[] = [];

  add(points: readonly number[], color: Color, nearness: number): void {
    this.start.push(this.points.push(...points) / 2);
    this.colors.push(color);
    this.nearness.push(nearness);
  }

  sorted(): Polygons {
    const { nearness } = this;
    const order = [...nearness.keys()].sort((p, q) => nearness[p] - nearness[q]);
    const points = new Float64Array(this.points.length);
    const start = new Int32Array(order.length + 1);
    let at = 0;
    order.forEach((p, k) => {
      for (let i = 2 * this.start[p]; i < 2 * this.start[p + 1]; i++) points[at++] = this.points[i];
      start[k + 1] = at / 2;
    });
    return { kind: "polygons", points, start, colors: order.map((p) => this.colors[p]) };
  }
}
