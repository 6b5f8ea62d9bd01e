export const SPECIES_BYTES: usize = 64;

/** How F(C) is given. The order is that of `forms` in src/bh-spatial/response/response.ts. */
export enum Form {
  Ratio,
  BevertonHolt,
  Ricker,
  Hassell,
}

/** One species' growth in one year. */
@unmanaged
export class Species {
  /** g·λ */
  fertility: f64;
  /** What turns crowding into the argument of a ratio's polynomials. */
  scale: f64;
  exponent: f64;
  /** F(C) has no value at or below this crowding. */
  lowestCrowding: f64;
  form: Form;
  /** Pairs: coefficients of numerator and denominator from the highest power, or weight and node. */
  terms: usize;
  termsEnd: usize;
  /** Those who crowd it, 16 bytes each: α·g, and the address of their density. */
  rivals: usize;
  rivalsEnd: usize;
  density: usize;
  quality: usize;
  seeds: usize;
}
