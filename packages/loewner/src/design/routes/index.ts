import type { Route } from "../route.ts";
import { catalogue } from "./catalogue.ts";
import { eigenfrequency } from "./eigenfrequency.ts";
import { freeMaterial, stressedFreeMaterial } from "./free-material.ts";
import { laminate, stressedLaminate } from "./laminate.ts";
import { selfWeight } from "./self-weight.ts";
import { simp } from "./simp.ts";
import { sheet, truss } from "./truss-and-sheet.ts";

/** The first that matches a file designs it, so the special kinds come before the general ones. */
export const ROUTES: readonly Route[] = [
  selfWeight,
  simp,
  catalogue,
  truss,
  sheet,
  eigenfrequency,
  stressedLaminate,
  laminate,
  stressedFreeMaterial,
  freeMaterial,
];
