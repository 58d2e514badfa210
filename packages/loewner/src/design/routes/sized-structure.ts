/** What the routes with one scalar for each element read alike. */
import {
  loadVector,
  type Mesh,
  pointMassVector,
  type Structure,
  selectElements,
} from "@loewner/fem";
import { InputError, inPlace } from "@loewner/linalg/input";
import type { FixedSize, SizedStructure, TopologyLoadCase } from "@loewner/topology";
import type { DesignFile } from "../schema/index.ts";
import { LOAD_KEYS } from "./keys.ts";

export const SIZED_KEYS = [
  ...LOAD_KEYS,
  "loads.gravity",
  "masses",
  "material.young",
  "material.density",
];

type Loads = NonNullable<DesignFile["loadCases"]>[number]["loads"];

function loadCaseOf(structure: Structure, loads: Loads): TopologyLoadCase {
  const d = structure.mesh.dimension;
  let gravity: number[] | undefined;
  loads.forEach(({ gravity: own, ...rest }, k) => {
    if (!own) return;
    if (Object.values(rest).some((value) => value !== undefined)) {
      throw new InputError(`loads[${k}]: "gravity" acts everywhere, and takes no other key`);
    }
    if (own.length !== d)
      throw new InputError(`loads[${k}]: "gravity" needs ${d} numbers on a ${d}D mesh`);
    gravity = own.map((g, i) => g + (gravity?.[i] ?? 0));
  });
  // A body force of zero keeps the place of a gravity, so that refusals count the loads rightly.
  const nothing = { bodyForce: Array<number>(d).fill(0) };
  const force = loadVector(
    structure,
    loads.map(({ gravity, ...rest }) => (gravity ? nothing : rest)),
  );
  if (gravity?.some((g) => g !== 0) || force.some((f) => f !== 0)) return { force, gravity };
  throw new InputError("its loads add up to no force");
}

/** The load cases, which may be none, the material and the masses. */
export function sizedStructureOf(file: DesignFile, structure: Structure): SizedStructure {
  const { young, poisson, density } = file.material;
  return {
    structure,
    loadCases: (file.loadCases ?? []).map(({ loads, weight }, l) => ({
      ...inPlace(`loadCases[${l}]`, () => loadCaseOf(structure, loads)),
      weight,
    })),
    material: { young, poisson, density },
    masses: pointMassVector(structure, file.masses ?? []),
  };
}

/** `size` is for the regions that give no value. */
export const fixedSizesOf = ({ fixed = [] }: DesignFile, mesh: Mesh, size: number): FixedSize[] =>
  fixed.map(({ where, value = size }, k) => ({
    elements: inPlace(`fixed[${k}]`, () => selectElements(mesh, where)),
    size: value,
  }));
