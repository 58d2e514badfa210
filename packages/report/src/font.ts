/**
 * A font of single strokes, for pictures that have no system font to call on. A glyph is strokes
 * parted by spaces, and a point is a digit for x and a letter for y: a is the descender, d the
 * baseline, j the x-height and m the height of capitals. A capital letter marks a control point of
 * a quadratic curve.
 */
import { FONT_SIZE, type Text } from "./picture.ts";

const BOWL = "0g0J5J5D0D0g";
const RING = "0h0i0M7M7i7h7D0D0h";

// biome-ignore format: a table
const GLYPHS: Readonly<Record<string, string>> = {
  a: "1j2j5J5h5d 5g3g0G0D4D5f", b: `0m0d ${BOWL}`, c: "4j3j0J0D3d4d", d: `5m5d ${BOWL}`,
  e: "0g5g5J0J0D3d4d", f: "3m1M1k1d 0j3j", g: `5j5d5A2a1a ${BOWL}`, h: "0m0d 0g0J5J5g5d",
  i: "0j0d 0m0m", j: "1j1c1A0a 1m1m", k: "0m0d 4j0f 2h5d", l: "0m0d",
  m: "0j0d 0h0J4J4h4d 4h4J8J8h8d", n: "0j0d 0g0J5J5g5d", o: BOWL, p: `0j0a ${BOWL}`,
  q: `5j5a ${BOWL}`, r: "0j0d 0g0J3j", s: "4j2j0J0G4G4D2d0d", t: "1l1f1D3d 0j3j",
  u: "0j0g0D5D5g 5j5d", v: "0j2d4j", w: "0j2d4j6d8j", x: "0j5d 5j0d", y: "0j2d 4j1a0a",
  z: "0j5j0d5d", A: "0d3m6d 1g5g", B: "0i3i6I6D3d0d0m2m5M5I2i", C: "6l5M0M0i0h0D5D6e",
  D: "0d0m2m6M6i6h6D2d0d", E: "5m0m0d5d 0i4i", F: "5m0m0d 0i4i", G: "6l5M0M0i0h0D5D6e6h4h",
  H: "0m0d 6m6d 0i6i", I: "0m0d", J: "4m4g4D0D0f", K: "0m0d 5m0h 2j6d", L: "0m0d5d",
  M: "0d0m4f8m8d", N: "0d0m6d6m", O: RING, P: "0d0m3m6M6H3h0h", Q: `${RING} 4f7c`,
  R: "0d0m3m6M6H3h0h 3h6d", S: "5l4M0M0J5H5D1D0e", T: "0m6m 3m3d", U: "0m0g0D6D6g6m",
  V: "0m3d6m", W: "0m2d4k6d8m", X: "0m6d 6m0d", Y: "0m3h6m 3h3d", Z: "0m6m0d6d",
  0: "0h0i0M5M5i5h5D0D0h", 1: "1l3m3d 1d5d", 2: "0l1M5M5I3g0d5d", 3: "0l1M5M5I2i5I5D1D0e",
  4: "4d4m0f5f", 5: "5m1m0i2J5I5D1D0e", 6: "4m0M0h0g0D5D5I0I0g", 7: "0m5m2d",
  8: "0k0M5M5I0I0k 0f0I5I5D0D0f", 9: "1d5D5i5j5M0M0H5H5j", ".": "0d0d", ",": "1d0b",
  ":": "0d0d 0i0i", ";": "1d0b 1i1i", "-": "0g3g", "+": "0h6h 3k3e", "=": "0i5i 0f5f",
  "(": "2m0K0h0E2b", ")": "0m2K2h2E0b", "[": "2m0m0b2b", "]": "0m2m2b0b", "/": "0c4m",
  "%": "1d7m 0k0M3M3I0I0k 5f5H8H8D5D5f", _: "0b5b", "'": "0m0k", '"': "0m0k 2m2k", "<": "5k0h5e",
  ">": "0k5h0e", "!": "0m0g 0d0d", "?": "0l1M4M4I2H2g 2d2d", "*": "2m2i 0l4j 4l0j",
  "#": "2m1d 5m4d 0j6j 0g6g", "&": "6d1j0M4M4J0H0D5D6h", "×": "0j4f 4j0f", "|": "0m0b",
};

const UNKNOWN = "0d0m5m5d0d";
const UNIT = FONT_SIZE / 13;
const GAP = 2.2;
const CURVE_STEPS = 5;

function trace(stroke: string): number[] {
  const points = Array.from(stroke.matchAll(/(\d)(.)/g), ([, x, y]) => ({
    at: [Number(x), y.toLowerCase().charCodeAt(0) - "d".charCodeAt(0)],
    control: y < "a",
  }));
  return points.flatMap(({ at, control }, k) => {
    if (!control) return at;
    const [from, to] = [points[k - 1], points[k + 1]].map((other) =>
      other.control ? other.at.map((x, i) => (x + at[i]) / 2) : other.at,
    );
    return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => step / CURVE_STEPS).flatMap((t) =>
      at.map((x, i) => (1 - t) ** 2 * from[i] + 2 * t * (1 - t) * x + t * t * to[i]),
    );
  });
}

/** The strokes of a text from the origin, with y upwards, and its width. Accents are dropped. */
function layOut(content: string): { paths: number[][]; width: number } {
  const paths: number[][] = [];
  let width = 0;
  for (const character of content.normalize("NFD").replace(/\p{M}/gu, "")) {
    const glyph = character === " " ? "" : (GLYPHS[character] ?? UNKNOWN);
    for (const stroke of glyph.split(" ")) {
      if (stroke) paths.push(trace(stroke).map((x, k) => UNIT * x + (k % 2 === 0 ? width : 0)));
    }
    width += UNIT * (GAP + Math.max(...(glyph.match(/\d/g) ?? ["1.5"]).map(Number)));
  }
  return { paths, width };
}

export const textWidth = (content: string) => layOut(content).width;

export function textPaths({ text, x, y, anchor }: Text): number[][] {
  const { paths, width } = layOut(text);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return paths.map((path) => path.map((value, k) => (k % 2 === 0 ? left + value : y - value)));
}
