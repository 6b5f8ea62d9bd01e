/** Reproduction takes this much of each layer at a time. */
export const BAND_BYTES: usize = 4096;
/** The crowding of the current band comes first in memory, then the species. */
const SPECIES_START: usize = BAND_BYTES;
const SPECIES_BYTES: usize = 64;

@unmanaged
export class Species {
  /** g·λ */
  fertility: f64;
  /** e·g */
  impact: f64;
  dispersal: f64;
  /** The highest density in any cell. */
  peak: f64;
  /** What turns crowding into the argument of the polynomials. 0: the terms are a plain rule. */
  scale: f64;
  density: usize;
  seeds: usize;
  /** Pairs: coefficients of numerator and denominator from the highest power, or weight and node. */
  terms: usize;
  termsEnd: usize;
  alive: bool;
}

export let speciesCount: usize = 0;
export let rows: usize = 0;
export let columns: usize = 0;
/** A row is padded to whole vectors, and a layer to whole blocks of four vectors. */
export let rowBytes: usize = 0;
export let layerBytes: usize = 0;
export let periodic: bool = false;
/** Patch quality, 0 in padding and where there is no habitat. */
export let quality: usize = 0;
/** For each cell, the number of sides by which seeds leave it. */
export let exits: usize = 0;
export let emptyRow: usize = 0;
export let vanishingDensity: f64 = 0;

export function setLayout(
  count: usize,
  rowCount: usize,
  columnCount: usize,
  bytesInRow: usize,
  bytesInLayer: usize,
  wraps: bool,
  qualityAt: usize,
  exitsAt: usize,
  emptyRowAt: usize,
  vanishing: f64,
): void {
  speciesCount = count;
  rows = rowCount;
  columns = columnCount;
  rowBytes = bytesInRow;
  layerBytes = bytesInLayer;
  periodic = wraps;
  quality = qualityAt;
  exits = exitsAt;
  emptyRow = emptyRowAt;
  vanishingDensity = vanishing;
}

export function speciesAt(index: usize): Species {
  return changetype<Species>(SPECIES_START + index * SPECIES_BYTES);
}
