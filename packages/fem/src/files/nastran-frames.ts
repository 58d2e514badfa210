import { cross, type Point, unit } from "../vectors.ts";
import { errorAt } from "./lines.ts";
import { type Card, integerField, realField } from "./nastran-cards.ts";

type Frame = (point: Point) => Point;

const DEGREE = Math.PI / 180;
const DEEPEST = 100;

const CARTESIAN: Record<string, Frame> = {
  CORD2R: (point) => point,
  CORD2C: ([r, theta, z]) => [r * Math.cos(theta * DEGREE), r * Math.sin(theta * DEGREE), z],
  CORD2S: ([r, theta, phi]) =>
    CARTESIAN.CORD2C([r * Math.sin(theta * DEGREE), phi, r * Math.cos(theta * DEGREE)]),
};

export const pointAt = (card: Card, k: number): Point =>
  [0, 1, 2].map((i) => realField(card, k + i));

/** Gives, for a coordinate system that a card names, the map from it to the basic one. */
export function coordinateFrames(cards: readonly Card[]): (id: number, user: Card) => Frame {
  const definitions = new Map(
    cards
      .filter((card) => card.name in CARTESIAN)
      .map((card) => [integerField(card, 0, "a number"), card]),
  );
  const frames = new Map<number, Frame>([[0, CARTESIAN.CORD2R]]);
  return function frameOf(id: number, user: Card, depth = 0): Frame {
    const known = frames.get(id);
    if (known) return known;
    const card = definitions.get(id);
    if (!card)
      throw errorAt(user.line, `no CORD2R, CORD2C or CORD2S defines coordinate system ${id}`);
    if (depth > DEEPEST)
      throw errorAt(card.line, `coordinate system ${id} is defined in terms of itself`);
    const parent = frameOf(integerField(card, 1, "a coordinate system", 0), card, depth + 1);
    const [origin, onZ, inXz] = [2, 5, 8].map((k) => parent(pointAt(card, k)));
    const z = unit(onZ.map((x, i) => x - origin[i]));
    const y =
      z &&
      unit(
        cross(
          z,
          inXz.map((x, i) => x - origin[i]),
        ),
      );
    if (!y) throw errorAt(card.line, `the points of coordinate system ${id} lie on a line`);
    const x = cross(y, z);
    const frame: Frame = (point) => {
      const [a, b, c] = CARTESIAN[card.name](point);
      return origin.map((o, i) => o + a * x[i] + b * y[i] + c * z[i]);
    };
    frames.set(id, frame);
    return frame;
  };
}
