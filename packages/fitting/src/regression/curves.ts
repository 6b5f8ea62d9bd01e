import type { Curve } from "../schema.js";

/** The log of the share of its seeds that a plant keeps under crowding C. */
export function logShare(curve: Curve, crowding: number, exponent: number): number {
  if (curve === "ricker") return -crowding;
  return -(curve === "hassell" ? exponent : 1) * Math.log1p(crowding);
}

/** The crowding at which a seed that leaves η without competitors just replaces itself. */
export function tolerance(curve: Curve, eta: number, exponent: number): number {
  if (curve === "beverton-holt") return eta - 1;
  return curve === "ricker" ? Math.log(eta) : Math.expm1(Math.log(eta) / exponent);
}
