import { bits, toUniform } from "./random";
import { EMPTY, state } from "./state";

// A rare event is drawn in two stages. Each patch keeps its chance as a byte, in 128ths rounded up,
// and sixteen at a time are compared with random bytes. Only those that pass get a precise draw.

/** Patches are handled in blocks of this many, so that the lists stay in the fastest cache. */
export const BLOCK: u32 = 1024;
const list = memory.data(2 * BLOCK, 16);
let blockStart: u32 = 0;

/** A uniform number, given that its patch was listed at this level. */
export function refine(level: u32): f64 {
  return toUniform(bits()) * (level as i32 as f64) * (1.0 / 128);
}

/** For each pattern of 8 bits, the places of those that are set, as 8 numbers of 16 bits. */
const placesOfBits = memory.data(256 * 16, 16);
for (let pattern = 0; pattern < 256; pattern++) {
  let address = placesOfBits + 16 * pattern;
  for (let rest = pattern; rest; rest &= rest - 1, address += 2) store<u16>(address, ctz(rest));
}

function append(count: u32, pattern: u32, patches: v128): u32 {
  v128.store(list + 2 * count, i16x8.add(patches, v128.load(placesOfBits + 16 * pattern)));
  return count + popcnt(pattern);
}

/** Lists the patches that pass, from `start` up to `end`, and returns their number. */
export function shortlist(levels: usize, start: u32, end: u32): u32 {
  let count: u32 = 0;
  blockStart = start;
  for (let group: u32 = 0; group < end - start; group += 16) {
    const draw = v128.and(i64x2(bits(), bits()), i8x16.splat(127));
    const passed = i8x16.bitmask(i8x16.lt_u(draw, v128.load(levels + start + group)));
    count = append(count, passed & 255, i16x8.splat(group as i16));
    count = append(count, passed >> 8, i16x8.splat((group + 8) as i16));
  }
  return count;
}

/** Lists the patches in which an arrival has lowered the rank to beat. */
export function listClaimed(start: u32, end: u32): u32 {
  let count: u32 = 0;
  blockStart = start;
  for (let group: u32 = 0; group < end - start; group += 8) {
    const occupants = v128.load(state().occupants + 2 * (start + group));
    const toBeat = v128.load(state().toBeat + 2 * (start + group));
    const isEmpty = i16x8.eq(occupants, i16x8.splat(EMPTY as i16));
    const open = state().displacement ? i16x8.splat(-1) : isEmpty;
    const claimed = v128.and(open, i16x8.ne(toBeat, occupants));
    count = append(count, i16x8.bitmask(claimed), i16x8.splat(group as i16));
  }
  return count;
}

export function listed(index: u32): u32 {
  return blockStart + load<u16>(list + 2 * index);
}
