import type { SetUpContext } from "@coexist/core";
import * as z from "zod";

/** How a plant's seeds fall with its crowding C: as 1/(1 + C), exp(−C) or 1/(1 + C)^b. */
export type CurveName = "beverton-holt" | "ricker" | "hassell";

export const curveSchema = z
  .enum(["beverton-holt", "ricker", "hassell"])
  .default("beverton-holt")
  .describe("How seeds fall with the crowding C = Σ α·g·n: as 1/(1 + C), exp(−C) or 1/(1 + C)^b");

export const exponentSchema = z
  .number()
  .positive()
  .default(1)
  .describe("b, the power of the hassell curve. Above 1, crowding overcompensates");

/** One species' response to crowding. */
export class Curve {
  readonly ricker: boolean;
  /** 1 unless the curve is Hassell's. */
  readonly exponent: number;

  constructor(name: CurveName = "beverton-holt", exponent: number = 1) {
    this.ricker = name === "ricker";
    this.exponent = name === "hassell" ? exponent : 1;
  }

  /** Whether more plants can leave fewer seeds in all, so that a population may overshoot. */
  get overcompensates(): boolean {
    return this.ricker || this.exponent > 1;
  }

  /** The share of its fecundity that a plant realizes. NaN where 1 + C is no positive denominator. */
  share(crowding: number): number {
    if (this.ricker) return Math.exp(-crowding);
    const denominator = 1 + crowding;
    if (!(denominator > 0)) return NaN;
    return this.exponent === 1 ? 1 / denominator : denominator ** -this.exponent;
  }

  /** The logarithm of `share`, also where that is too small for a number to hold. */
  logShare(crowding: number): number {
    if (this.ricker) return -crowding;
    return crowding > -1 ? -this.exponent * Math.log1p(crowding) : NaN;
  }

  /** −d log(share) / dC. */
  steepness(crowding: number): number {
    return this.ricker ? 1 : this.exponent / (1 + crowding);
  }

  /** The crowding that cuts η seeds to one: η − 1, ln η or η^(1/b) − 1. */
  tolerance(eta: number): number {
    if (this.ricker) return Math.log(eta);
    return this.exponent === 1 ? eta - 1 : Math.expm1(Math.log(eta) / this.exponent);
  }
}

/** Each species' curve. An exponent that the curve has no use for is reported. */
export function curvesOf(
  name: CurveName,
  species: readonly { name: string; exponent: number }[],
  { warn, ignored }: Pick<SetUpContext, "warn"> & Partial<Pick<SetUpContext, "ignored">>,
): Curve[] {
  if (name !== "hassell") {
    const ofEach = [...species.map((one) => one.name), "*"].map((one) => `species.${one}.exponent`);
    for (const path of ["exponent", ...ofEach]) ignored?.(path, "it goes with curve: hassell");
    if (species.some(({ exponent }) => exponent !== 1)) {
      warn(`exponent plays no part in the ${name} curve; to use it, set curve: hassell`);
    }
  }
  return species.map(({ exponent }) => new Curve(name, exponent));
}
