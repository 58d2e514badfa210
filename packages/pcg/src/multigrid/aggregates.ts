import { buildPattern, type Pattern, symmetrisePattern, type TileMatrix } from "./tiles.ts";

function nodeGraph(a: TileMatrix, tilesPerNode: number): Pattern {
  const nodes = a.size / tilesPerNode;
  const lower = buildPattern(nodes, nodes, (node, add) => {
    for (let p = a.rowStart[node * tilesPerNode]; p < a.rowStart[(node + 1) * tilesPerNode]; p++) {
      const other = Math.floor(a.column[p] / tilesPerNode);
      if (other !== node) add(other);
    }
  });
  return symmetrisePattern(lower);
}

/**
 * Groups the nodes: whole neighbourhoods first, and then each other node joins the one with most of
 * its neighbours. A node without neighbours needs no coarse level, and gets -1.
 */
export function aggregate(a: TileMatrix, tilesPerNode: number) {
  const { rowStart, column } = nodeGraph(a, tilesPerNode);
  const neighbours = (node: number) => column.subarray(rowStart[node], rowStart[node + 1]);
  const core = new Int32Array(rowStart.length - 1).fill(-1);
  let count = 0;
  for (let node = 0; node < core.length; node++) {
    if (core[node] >= 0 || rowStart[node] === rowStart[node + 1]) continue;
    if (neighbours(node).some((other) => core[other] >= 0)) continue;
    for (const other of neighbours(node)) core[other] = count;
    core[node] = count++;
  }
  const votes = new Int32Array(count);
  const aggregateOf = core.map((own, node) => {
    if (own >= 0) return own;
    const candidates = neighbours(node)
      .map((other) => core[other])
      .filter((k) => k >= 0);
    let best = -1;
    for (const k of candidates) if (++votes[k] > (best < 0 ? 0 : votes[best])) best = k;
    for (const k of candidates) votes[k] = 0;
    return best;
  });
  return { count, aggregateOf };
}
