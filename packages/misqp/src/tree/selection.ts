/** The open nodes of one search. */
export interface NodeQueue<Node> {
  /** Takes the open children of the last node, the one nearer to its relaxed solution first. */
  push(children: readonly Node[]): void;
  /** The node to branch on next. */
  pop(hasIncumbent: boolean): Node | undefined;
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

/** How many dead ends a dive for the first incumbent may back out of. */
const MOST_BACKTRACKS = 20;

/**
 * The better child of the last node; where it has none, the node with the least bound. Until there
 * is an incumbent, a dive first backs up a little and tries again.
 */
export const bestOfTwo: NodeSelection = <Node extends { readonly bound: number }>() => {
  const waiting = new BoundHeap<Node>();
  const dive: Node[] = [];
  let backtracks = 0;
  let deadEnd = false;
  return {
    push(children: readonly Node[]) {
      dive.push(...children.toSorted((a, b) => a.bound - b.bound || 0).reverse());
      deadEnd = children.length === 0;
    },
    pop(hasIncumbent: boolean) {
      if (deadEnd && (hasIncumbent || ++backtracks > MOST_BACKTRACKS)) {
        waiting.push(dive.splice(0));
        backtracks = 0;
      }
      deadEnd = true;
      return dive.pop() ?? waiting.pop();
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
