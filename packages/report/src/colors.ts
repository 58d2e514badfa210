import type { Color } from "./picture.ts";

export const INK = 0x22262b;
export const FAINT = 0xdde1e6;
export const OUTLINE = 0x7d8590;
export const SUPPORT = 0x3c4148;

/** For curves and load cases; from the palette of Okabe and Ito (2008), which suits all eyes. */
export const SERIES = [0xd55e00, 0xcc79a7, 0x009e73, 0xe69f00, 0x0072b2, 0x56b4e9];

/** Evenly spaced stops, ever darker, so that the scale also reads in grey. */
const STOPS = [0xfffffa, 0xe4f2bc, 0x8ccdb2, 0x389fb8, 0x24599f, 0x101c50];

export function mix(a: Color, b: Color, share: number): Color {
  let color = 0;
  for (let shift = 0; shift <= 16; shift += 8) {
    const from = (a >> shift) & 255;
    color |= Math.round(from + share * (((b >> shift) & 255) - from)) << shift;
  }
  return color;
}

/** The colour of a value, as a share of the scale. A value that is no number is grey. */
export function scaleColor(share: number): Color {
  if (Number.isNaN(share)) return OUTLINE;
  const place = Math.min(Math.max(share, 0), 1) * (STOPS.length - 1);
  const k = Math.min(Math.floor(place), STOPS.length - 2);
  return mix(STOPS[k], STOPS[k + 1], place - k);
}
