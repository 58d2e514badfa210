import { type Mesh, visiblePolygons } from "@loewner/fem";

/** The resultant of a pressure on the faces among some nodes, for a picture's arrows. */
export function pressureDirection(mesh: Mesh, selected: Int32Array, pressure: number): number[] {
  const { dimension: d, coordinates } = mesh;
  const { start, nodes } = visiblePolygons(mesh);
  const chosen = new Set(selected);
  const resultant = new Array<number>(d).fill(0);
  let size = 0;
  for (let p = 0; p + 1 < start.length; p++) {
    const corners = nodes.subarray(start[p], start[p + 1]);
    if (d === 3 && !corners.every((node) => chosen.has(node))) continue;
    const area = new Array<number>(d).fill(0);
    corners.forEach((node, k) => {
      const next = corners[(k + 1) % corners.length];
      if (!chosen.has(node) || !chosen.has(next)) return;
      const [a, b] = [node, next].map((each) => coordinates.subarray(d * each));
      for (let i = 0; i < d; i++) {
        const [j, l] = [(i + 1) % d, (i + 2) % d];
        area[i] += d === 3 ? a[j] * b[l] - a[l] * b[j] : (1 - 2 * i) * (b[j] - a[j]);
      }
    });
    for (let i = 0; i < d; i++) resultant[i] -= pressure * area[i];
    size += Math.abs(pressure) * Math.hypot(...area);
  }
  // All around a closed surface it has no one direction.
  return resultant.map((part) => (Math.abs(part) > 1e-9 * size ? part : 0));
}
