/*
 * Many small partial factorisations. A panel holds the first columns of a symmetric matrix, from the
 * diagonal down: those of a cell's tensor, which are positive definite, and then those of its
 * multipliers, which are negative definite. So it factors as L diag(±1) Lᵀ without pivoting
 * (Vanderbei, 1995). The rows below belong to the element's nodes and to the border.
 */
import { requireMemory } from "@loewner/problem/toolkit";

export class Panels {
  readonly positive: number;
  readonly width: number;
  readonly height: number;
  readonly values: Float64Array;
  /** For each panel, its part of the right-hand side and then of the solution. */
  readonly vectors: Float64Array;

  constructor(count: number, positive: number, negative: number, outer: number) {
    this.positive = positive;
    this.width = positive + negative;
    this.height = this.width + outer;
    requireMemory(
      8 * count * this.width * this.height,
      `stress limits on ${count} elements or layers`,
    );
    this.values = new Float64Array(count * this.width * this.height);
    this.vectors = new Float64Array(count * this.width);
  }

  start(panel: number): number {
    return panel * this.width * this.height;
  }

  /** Factors a panel. A multiplier's pivot is at least its diagonal entry, but for rounding. */
  factor(panel: number): void {
    const { positive, width, height, values: a } = this;
    const first = this.start(panel);
    for (let j = 0, column = first; j < width; j++, column += height) {
      const least = j < positive ? 1 : -a[column + j];
      for (let k = 0, left = first; k < j; k++, left += height) {
        const factor = k < positive ? a[left + j] : -a[left + j];
        if (factor === 0) continue;
        for (let i = j; i < height; i++) a[column + i] -= factor * a[left + i];
      }
      const sign = j < positive ? 1 : -1;
      const root = Math.sqrt(Math.max(least, sign * a[column + j]));
      const inverse = sign / root;
      a[column + j] = root;
      for (let i = j + 1; i < height; i++) a[column + i] *= inverse;
    }
  }

  /** Eliminates a panel's unknowns from the right-hand side of the `outer` ones. */
  forward(panel: number, outer: Float64Array): void {
    const { positive, width, height, values: a, vectors: x } = this;
    const at = panel * width;
    for (let j = 0, column = this.start(panel); j < width; j++, column += height) {
      const value = x[at + j] / a[column + j];
      x[at + j] = j < positive ? value : -value;
      for (let i = j + 1; i < width; i++) x[at + i] -= value * a[column + i];
      for (let i = width; i < height; i++) outer[i - width] -= value * a[column + i];
    }
  }

  /** Finds a panel's unknowns from the `outer` ones. */
  backward(panel: number, outer: Float64Array): void {
    const { width, height, values: a, vectors: x } = this;
    const at = panel * width;
    for (let j = width - 1; j >= 0; j--) {
      const column = this.start(panel) + j * height;
      let sum = x[at + j];
      for (let i = j + 1; i < width; i++) sum -= a[column + i] * x[at + i];
      for (let i = width; i < height; i++) sum -= a[column + i] * outer[i - width];
      x[at + j] = sum / a[column + j];
    }
  }
}
