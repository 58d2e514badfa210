import { DiagonalScaling } from "./diagonal-scaling.ts";
import { LyapunovScaling } from "./lyapunov-scaling.ts";
import type { BlockDirection } from "./types.ts";

/** Nesterov and Todd (1998): 𝒲(V) = W V W, where W Z W = X. */
export const nt: BlockDirection = {
  name: "nt",
  scaling: (orders) => new DiagonalScaling(orders, Math.sqrt),
};

/** Helmberg and others, Kojima and others, and Monteiro (1996, 1997): 𝒲(V) = sym(X V Z⁻¹). */
export const hkm: BlockDirection = {
  name: "hkm",
  scaling: (orders) => new DiagonalScaling(orders, (d) => d),
};

/** `hkm` with the roles of X and Z exchanged: 𝒲⁻¹(V) = sym(Z V X⁻¹). */
export const dualHkm: BlockDirection = {
  name: "dual-hkm",
  scaling: (orders) => new DiagonalScaling(orders, () => 1),
};

/** Alizadeh, Haeberly and Overton (1998): sym(Z 𝒲(V)) = sym(X V). It is not self-adjoint. */
export const aho: BlockDirection = {
  name: "aho",
  scaling: (orders) => new LyapunovScaling(orders, nt.scaling(orders)),
};
