/** The open nodes of one search. */
export interface NodeQueue<Node> {
  /** Takes the open children of the last node, the one nearer to its relaxed solution first. */
  push(children: readonly Node[]): void;
  /** The node to branch on next. */
  pop(): Node | undefined;
}

/** Makes an empty `NodeQueue`. */
export type NodeSelection = <Node extends { readonly bound: number }>() => NodeQueue<Node>;

/** A binary heap with the least bound on top. */
export class BoundHeap<Node extends { readonly bound: number }> implements NodeQueue<Node> {
  readonly #nodes: Node[] = [];

  get top(): Node | undefined {
    return this.#nodes[0];
  }

  push(children: readonly Node[]): void {
    const nodes = this.#nodes;
    for (const node of children) {
      let at = nodes.length;
      for (; at > 0 && nodes[(at - 1) >> 1].bound >= node.bound; at = (at - 1) >> 1) {
        nodes[at] = nodes[(at - 1) >> 1];
      }
      nodes[at] = node;
    }
  }

  pop(): Node | undefined {
    const nodes = this.#nodes;
    const top = nodes[0];
    const last = nodes.pop();
    if (!last || nodes.length === 0) return last;
    let at = 0;
    for (let child = 1; child < nodes.length; child = 2 * at + 1) {
      if (child + 1 < nodes.length && nodes[child + 1].bound < nodes[child].bound) child++;
      if (nodes[child].bound >= last.bound) break;
      nodes[at] = nodes[child];
      at = child;
    }
    nodes[at] = last;
    return top;
  }
}

/** Always the node with the least bound: the fewest nodes, but the most memory. */
export const bestOfAll: NodeSelection = () => new BoundHeap();

/** The better child of the last node; where it has none, the node with the least bound. */
export const bestOfTwo: NodeSelection = <Node extends { readonly bound: number }>() => {
  const waiting = new BoundHeap<Node>();
  let next: Node | undefined;
  return {
    push(children: readonly Node[]) {
      const [better, ...others] = children.toSorted((a, b) => a.bound - b.bound || 0);
      next = better;
      waiting.push(others);
    },
    pop() {
      const node = next ?? waiting.pop();
      next = undefined;
      return node;
    },
  };
};

/** The newest node: the least memory, and the best warm starts. */
export const depthFirst: NodeSelection = <Node>() => {
  const stack: Node[] = [];
  return {
    push: (children: readonly Node[]) => void stack.push(...children.toReversed()),
    pop: () => stack.pop(),
  };
};
