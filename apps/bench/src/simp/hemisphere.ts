/** Meshes of a hemisphere of any fineness, without a mesher. */

/** The six paths along the edges of a cube from one corner to the opposite, each a tetrahedron. */
const PATHS = ["012", "021", "102", "120", "201", "210"].map((axes) => Array.from(axes, Number));
/** The most that a node moves along an axis, in cells. */
const SHAKE = 0.1;

/**
 * The text of an Abaqus file with 24 n³ tetrahedra that fill the half of a ball above z = 0. The
 * shells of a half cube are rounded into spheres. Each cell is cut along its diagonal that points
 * outwards, so that no tetrahedron lies flat in the surface. The inner nodes are shaken, since a
 * symmetric mesh would hold the design to its own symmetry.
 */
export function hemisphere(radius: number, n: number): string {
  const numbers = new Map<string, number>();
  const nodes = ["*NODE"];
  const elements = ["*ELEMENT, TYPE=C3D4"];
  let seed = 1;
  function random(): number {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  }
  function nodeAt(point: readonly number[]): number {
    const key = String(point);
    if (!numbers.has(key)) {
      const shell = Math.max(...point.map(Math.abs));
      const scale = shell / (Math.hypot(...point) || 1);
      const shake = shell < n && point[2] > 0 ? SHAKE : 0;
      const place = point.map((x) => (radius / n) * (scale * x + shake * (2 * random() - 1)));
      numbers.set(key, nodes.length);
      nodes.push([nodes.length, ...place].join(", "));
    }
    return numbers.get(key) as number;
  }
  for (let cell = 0; cell < 4 * n ** 3; cell++) {
    const [i, j] = [cell % (2 * n), Math.floor(cell / (2 * n)) % (2 * n)];
    const low = [i - n, j - n, Math.floor(cell / (4 * n * n))];
    const outwards = low.map((x) => (x < 0 ? -1 : 1));
    for (const path of PATHS) {
      const point = low.map((x) => (x < 0 ? x + 1 : x));
      const corners = [nodeAt(point)];
      for (const axis of path) {
        point[axis] += outwards[axis];
        corners.push(nodeAt(point));
      }
      const isEven = path[1] === (path[0] + 1) % 3;
      if (isEven !== (outwards[0] === outwards[1])) corners.push(corners.splice(2, 1)[0]);
      elements.push([elements.length, ...corners].join(", "));
    }
  }
  return [...nodes, ...elements, ""].join("\n");
}
