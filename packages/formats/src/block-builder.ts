import type { Cone, ConicBlock } from "@loewner/problem";
import { EntryList } from "@loewner/problem/toolkit";

/** Where a run of rows begins. */
export interface Placement {
  readonly block: number;
  readonly row: number;
}

/** Gathers blocks and entries, with all inequalities in one block and all equalities in another. */
export class BlockBuilder {
  readonly blocks: ConicBlock[] = [];
  readonly list = new EntryList();
  private readonly shared = new Map<Cone, number>();

  place(cone: Cone, size: number): Placement {
    const block = this.shared.get(cone) ?? this.blocks.length;
    const row = this.blocks[block]?.size ?? 0;
    this.blocks[block] = { cone, size: row + size };
    if (cone === "diagonal" || cone === "zero") this.shared.set(cone, block);
    return { block, row };
  }

  /** Confines the variables from `first` on, times `sign`, to a cone. Returns the next variable. */
  confine(first: number, cone: Cone, size: number, sign = 1): number {
    const { block, row } = this.place(cone, size);
    let next = first;
    for (let i = row; i < row + size; i++) {
      for (let j = cone === "semidefinite" ? 0 : i; j <= i; j++) {
        this.list.add(++next, block, j, i, sign);
      }
    }
    return next;
  }
}
