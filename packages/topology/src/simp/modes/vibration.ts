/** Free vibration: Q is the mass matrix, and ν = 1 / ω². */
import type { Mode } from "../../analysis/pencil.ts";
import { projections } from "../../model/columns.ts";
import { type ElementMatrices, elementMasses } from "../../model/element-matrices.ts";
import type { Body } from "../analysis/body.ts";
import type { Response } from "../step/response.ts";
import { fading, type Spectrum } from "./spectrum.ts";

export class Vibration {
  /** Of the design last responded to. */
  modes: readonly Mode[] = [];
  readonly #body: Body;
  readonly #spectrum: Spectrum;
  readonly #masses: ElementMatrices;

  constructor(body: Body, spectrum: Spectrum) {
    this.#body = body;
    this.#spectrum = spectrum;
    this.#masses = elementMasses(body.assembler, body.domain.density, false);
  }

  respond(): Response[] {
    const { densities, domain } = this.#body;
    const fades = Array.from(densities, (rho) => fading(rho, domain.bounds[1]));
    const M = this.#masses.sum(densities.map((rho, e) => rho * fades[e][0]));
    for (let i = 0; i < M.rows; i++) M.values[M.columnStart[i]] += domain.masses[i];
    const slopes = densities.map((rho, e) => fades[e][0] + rho * fades[e][1]);
    this.modes = this.#spectrum.modes(M, this.modes[0]?.nu ?? 0);
    return this.#spectrum.responses(this.modes, (pairs) =>
      pairs.map(([u, v]) =>
        projections(domain.structure, this.#masses.times(u), v).map((mass, e) => slopes[e] * mass),
      ),
    );
  }
}
