/** Buckling under one load case: Q is minus the geometric stiffness, and ν is 1 over the load factor. */
import { geometricStiffnessMatrix } from "@loewner/fem";
import type { Mode } from "../../analysis/pencil.ts";
import { combination, projections } from "../../model/columns.ts";
import type { GeometricStiffness } from "../../model/geometric.ts";
import type { Body, Equilibrium } from "../analysis/body.ts";
import type { Response } from "../step/response.ts";
import { fading, type Spectrum } from "./spectrum.ts";

export class Buckling {
  /** Of the design last responded to. */
  modes: readonly Mode[] = [];
  readonly #body: Body;
  readonly #spectrum: Spectrum;
  readonly #geometric: GeometricStiffness;

  constructor(body: Body, spectrum: Spectrum, geometric: GeometricStiffness) {
    this.#geometric = geometric;
    this.#body = body;
    this.#spectrum = spectrum;
  }

  respond(state: Equilibrium): Response[] {
    const [body, geometric] = [this.#body, this.#geometric];
    const { densities, stiffnesses, stiffnessSlopes, domain } = body;
    const { structure } = domain;
    const fades = Array.from(densities, (rho) => fading(rho, domain.bounds[1]));
    const factors = stiffnesses.map((s, e) => -s * fades[e][0]);
    const slopes = stiffnesses.map((s, e) => -stiffnessSlopes[e] * fades[e][0] - s * fades[e][1]);
    const Q = geometricStiffnessMatrix(body.assembler, body.tensors(factors), state.displacement);
    this.modes = this.#spectrum.modes(Q, this.modes[0]?.nu ?? 0);

    // The stress changes with the density itself, and with the displacements, which takes an adjoint.
    return this.#spectrum.responses(this.modes, (pairs) => {
      const columns = pairs.map(([u, v]) => {
        const products = geometric.zeroPairs();
        geometric.addPairs(1, geometric.across(u), geometric.across(v), products);
        return geometric.forces(products);
      });
      const adjoints = body.displace(columns.map((each) => combination(structure, each, factors)));
      return body.table.energies(state.displacement, adjoints).map((energies, k) => {
        const gradient = projections(structure, columns[k], state.displacement).map(
          (work, e) => slopes[e] * work - stiffnessSlopes[e] * energies[e],
        );
        body.addWeightSlopes(state, adjoints[k], gradient);
        return gradient;
      });
    });
  }
}
