/** Tells when neither the error, the gap nor the objective has improved for many iterations. */
export class StallWatch {
  private readonly patience: number;
  private idle = 0;
  private error = Infinity;
  private gap = Infinity;
  private objective = Infinity;

  constructor(patience: number) {
    this.patience = patience;
  }

  /** Takes an iterate's measures. True if the run has stalled. */
  record(error: number, gap: number, objective: number): boolean {
    const improved =
      error < 0.9 * this.error ||
      gap < 0.5 * this.gap ||
      objective + Math.min(0.01, error) * Math.abs(objective) < this.objective;
    if (!improved) return ++this.idle >= this.patience;
    this.idle = 0;
    this.error = Math.min(this.error, error);
    this.gap = Math.min(this.gap, gap);
    this.objective = Math.min(this.objective, objective);
    return false;
  }
}
