const PATIENCE = 15;

/** Tells when neither the error, the gap nor the objective has improved for many iterations. */
export class StallWatch {
  private idle = 0;
  private error = Infinity;
  private gap = Infinity;
  private objective = Infinity;

  /** Takes an iterate's measures. True if the run has stalled. */
  record(error: number, gap: number, objective: number): boolean {
    const improved =
      error < 0.9 * this.error ||
      gap < 0.5 * this.gap ||
      objective + 0.01 * Math.abs(objective) < this.objective;
    if (!improved) return ++this.idle >= PATIENCE;
    this.idle = 0;
    this.error = Math.min(this.error, error);
    this.gap = Math.min(this.gap, gap);
    this.objective = Math.min(this.objective, objective);
    return false;
  }
}
