// Every vector has one slot for each species, padded to whole blocks. Species change slots as they
// become rare or common, so that those which affect the others are always the first `acting`.

/** Slots come in blocks of this many: two SIMD vectors. */
export const BLOCK: i32 = 4;
export const MOST_TERMS: i32 = 11;

export let slots: i32 = 0;
/** The leading slots whose species affect the others. */
export let acting: i32 = 0;
export let higherOrder: bool = false;
/** Bytes from one vector, or one column of the matrix, to the next. */
export let stride: usize = 0;

/** The species in each slot, from 0. */
export let species: usize = 0;
export let colonization: usize = 0;
/** Growth in an empty landscape, with the present noise. */
export let intrinsic: usize = 0;
/** Log occupancy at the end of the last step. */
export let current: usize = 0;
export let lowest: usize = 0;
/** Log occupancy at the start of the last step. */
export let previous: usize = 0;
export let scratch: usize = 0;
/** A series, summed. */
export let summed: usize = 0;
export let zeros: usize = 0;
/** The Taylor series of the last step, term by term: occupancy p, wins w, pressure 2·c·p·w, and growth. */
export let occupancies: usize = 0;
export let wins: usize = 0;
export let pressures: usize = 0;
export let slopes: usize = 0;
/** Column by column. Pairwise: the effect of each species on each. Higher-order: the tournament. */
export let matrix: usize = 0;

/** The vectors from `species` to `lowest` belong to a species and move with it. */
export const MOVING_VECTORS: i32 = 5;

/** Lays out and clears the memory for a community. Returns false if there is not enough. */
export function layOut(count: i32, threeWay: bool): bool {
  slots = acting = (count + BLOCK - 1) & -BLOCK;
  higherOrder = threeWay;
  // An odd number of cache lines spreads the columns over all the cache's sets.
  stride = usize(((slots + 7) >> 3) | 1) << 6;
  species = (__heap_base + 63) & ~63;
  colonization = species + stride;
  intrinsic = colonization + stride;
  current = intrinsic + stride;
  lowest = current + stride;
  previous = lowest + stride;
  scratch = previous + stride;
  summed = scratch + stride;
  zeros = summed + stride;
  occupancies = zeros + stride;
  wins = occupancies + usize(MOST_TERMS) * stride;
  pressures = wins + usize(MOST_TERMS) * stride;
  slopes = pressures + usize(MOST_TERMS) * stride;
  matrix = slopes + usize(MOST_TERMS) * stride;
  const end = matrix + usize(slots) * stride;
  const lacking = i32(end >> 16) + 1 - memory.size();
  if (lacking > 0 && memory.grow(lacking) < 0) return false;
  memory.fill(species, 0, end - species);
  return true;
}

export function setActing(count: i32): void {
  acting = count;
}

export function bytes(count: i32): usize {
  return usize(count) << 3;
}

export function valueAt(vector: usize, slot: i32): f64 {
  return load<f64>(vector + bytes(slot));
}
