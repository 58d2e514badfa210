import type { Mark, Sketch } from "./sketch.ts";

export type Example =
  | { readonly name: string; readonly sketch: Sketch }
  | { readonly name: string; readonly file: string; text(): string };

const wall: Mark[] = [0, 0.25, 0.5, 0.75, 1].map((y) => ({ kind: "support", at: [0, y] }));
const load = (x: number, y: number, angle: number): Mark => ({ kind: "load", at: [x, y], angle });

const BEAM: Sketch = {
  model: "free",
  width: 2,
  height: 1,
  fineness: 52,
  share: 0.35,
  separate: false,
  marks: [...wall, load(2, 0.5, 270)],
};

const sdpa = (order: number, costs: number[], entries: (string | number)[][]) =>
  [[costs.length], [1], [order], costs, ...entries].map((line) => `${line.join(" ")}\n`).join("");

/** Goemans and Williamson's bound on the greatest cut of a torus grid, whose side is odd. */
function maxCut(side: number): string {
  const nodes = Array.from({ length: side * side }, (_, a) => a);
  const entries = nodes.flatMap((a) => [
    [a + 1, 1, a + 1, a + 1, 1],
    [0, 1, a + 1, a + 1, 1],
    ...[a - (a % side) + ((a + 1) % side), (a + side) % nodes.length].map((b) => [
      ...[0, 1, Math.min(a, b) + 1, Math.max(a, b) + 1, -0.25],
    ]),
  ]);
  return sdpa(nodes.length, Array(nodes.length).fill(1), entries);
}

/** The Lovász number of Paley's graph on a prime number of vertices, which is its square root. */
function paley(prime: number): string {
  const vertices = Array.from({ length: prime }, (_, a) => a + 1);
  const squares = new Set(vertices.map((a) => (a * a) % prime));
  const pairs = vertices.flatMap((a) => vertices.slice(a - 1).map((b) => [a, b]));
  const edges = pairs.filter(([a, b]) => a < b && squares.has(b - a));
  return sdpa(
    prime,
    [1, ...edges.map(() => 0)],
    [
      ...pairs.map((pair) => [0, 1, ...pair, 1]),
      ...vertices.map((a) => [1, 1, a, a, 1]),
      ...edges.map((edge, k) => [k + 2, 1, ...edge, 1]),
    ],
  );
}

export const EXAMPLES: readonly Example[] = [
  { name: "Design: a cantilever", sketch: BEAM },
  {
    name: "Design: a bridge",
    sketch: {
      ...BEAM,
      model: "simp",
      width: 3,
      fineness: 40,
      marks: [
        { kind: "support", at: [0, 0] },
        { kind: "roller", at: [3, 0] },
        ...[0.75, 1.5, 2.25].map((x) => load(x, 0, 270)),
      ],
    },
  },
  {
    name: "Design: a tie under a load that may turn",
    sketch: {
      ...BEAM,
      model: "truss",
      fineness: 32,
      across: 0.3,
      marks: [...wall, load(2, 0.5, 0)],
    },
  },
  { name: "Solve: a bound on the greatest cut", file: "max-cut.dat-s", text: () => maxCut(21) },
  { name: "Solve: a graph's Lovász number", file: "paley-61.dat-s", text: () => paley(61) },
];
