export const EMPTY: u32 = 0xffff;

/** Rates, and the addresses of the arrays of `Routes`. `measure` is 0 without weights. */
@unmanaged
export class Species {
  colonization: f64;
  extinction: f64;
  first: usize;
  target: usize;
  silence: usize;
  measure: usize;
}

/** The addresses of the arrays over patches, which are padded to a multiple of 64. */
@unmanaged
class Layout {
  patches: u32;
  displacement: u32;
  species: usize;
  counts: usize;
  occupants: usize;
  /** The rank that an arrival must beat. 0 closes the patch to all. */
  toBeat: usize;
  /** The chances of dying and of sending a propagule, as levels for `shortlist`. */
  frailty: usize;
  readiness: usize;
}

const layout = memory.data(offsetof<Layout>(), 16);

export function state(): Layout {
  return changetype<Layout>(layout);
}

export function speciesAt(rank: u32): Species {
  return changetype<Species>(state().species + rank * offsetof<Species>());
}

export function occupantOf(patch: u32): u32 {
  return load<u16>(state().occupants + 2 * patch);
}

export function toBeatAt(patch: u32): u32 {
  return load<u16>(state().toBeat + 2 * patch);
}

export function degreeOf(species: Species, patch: u32): u32 {
  return load<u32>(species.first + 4 * patch, 4) - load<u32>(species.first + 4 * patch);
}

export function silenceOf(species: Species, patch: u32): f64 {
  return load<f64>(species.silence + 8 * (species.measure ? patch : degreeOf(species, patch)));
}

function toLevel(chance: f64): u32 {
  return ceil(128 * chance) as i32;
}

function addToCount(rank: u32, change: i32): void {
  const address = state().counts + 4 * rank;
  store<i32>(address, load<i32>(address) + change);
}

export function vacate(patch: u32): void {
  const rank = occupantOf(patch);
  if (rank !== EMPTY) addToCount(rank, -1);
  store<u16>(state().occupants + 2 * patch, EMPTY);
  store<u16>(state().toBeat + 2 * patch, EMPTY);
  store<u8>(state().frailty + patch, 0);
  store<u8>(state().readiness + patch, 0);
}

export function occupy(patch: u32, rank: u32): void {
  const displaced = occupantOf(patch);
  if (displaced !== EMPTY) addToCount(displaced, -1);
  addToCount(rank, 1);
  const species = speciesAt(rank);
  store<u16>(state().occupants + 2 * patch, rank);
  store<u16>(state().toBeat + 2 * patch, state().displacement ? rank : 0);
  store<u8>(state().frailty + patch, toLevel(species.extinction));
  store<u8>(state().readiness + patch, toLevel(1 - silenceOf(species, patch)));
}
