export const SPECIES_BYTES: usize = 48;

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
  exponent: f64;
  /** F(C) has no value at or below this crowding. */
  lowestCrowding: f64;
  form: Form;
  /**
   * Pairs: coefficients of numerator and denominator from the highest power, or weight and node.
   * The first of each pair is multiplied by g·λ.
   */
  terms: usize;
  termsEnd: usize;
  /** Those who crowd it, 16 bytes each: α·g, and the address of their density. */
  rivals: usize;
  rivalsEnd: usize;
  density: usize;
  quality: usize;
  seeds: usize;
}
