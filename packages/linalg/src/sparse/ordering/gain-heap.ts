/** A binary heap of vertices, the greatest gain on top. */
export class GainHeap {
  size = 0;
  private readonly vertices: Int32Array;
  private readonly gains: Int32Array;
  private readonly place: Int32Array;

  constructor(capacity: number) {
    this.vertices = new Int32Array(capacity);
    this.gains = new Int32Array(capacity);
    this.place = new Int32Array(capacity);
  }

  insert(v: number, gain: number): void {
    this.rise(this.size++, v, gain);
  }

  /** Adds to the gain of a vertex that is in the heap. */
  raise(v: number, amount: number): void {
    const at = this.place[v];
    this.rise(at, v, this.gains[at] + amount);
  }

  pop(): number {
    const { vertices, gains } = this;
    const top = vertices[0];
    const size = --this.size;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && gains[child + 1] > gains[child]) child++;
      if (gains[child] <= gains[size]) break;
      this.put(at, vertices[child], gains[child]);
      at = child;
    }
    this.put(at, vertices[size], gains[size]);
    return top;
  }

  private rise(from: number, v: number, gain: number): void {
    let at = from;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (this.gains[parent] >= gain) break;
      this.put(at, this.vertices[parent], this.gains[parent]);
      at = parent;
    }
    this.put(at, v, gain);
  }

  private put(at: number, v: number, gain: number): void {
    this.vertices[at] = v;
    this.gains[at] = gain;
    this.place[v] = at;
  }
}
