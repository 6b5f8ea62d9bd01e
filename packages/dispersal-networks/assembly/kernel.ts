// The fast form of src/dynamics/reference-step.ts. It has the same probabilities, but does little
// for a population that neither dies nor disperses, and no more for twenty species than for two.
import { disperse } from "./dispersal";
import { BLOCK, listClaimed, listed, refine, shortlist } from "./shortlist";
import { EMPTY, occupantOf, occupy, speciesAt, state, toBeatAt, vacate } from "./state";

export { seed } from "./random";

/** Where the caller writes the `Layout`. */
export function layoutAddress(): usize {
  return changetype<usize>(state());
}

/** Memory from here on is the caller's. */
export function firstFreeAddress(): usize {
  return __heap_base;
}

/** Brings everything into line with occupants that the caller has written, and counts set to 0. */
export function adoptOccupants(): void {
  for (let patch: u32 = 0; patch < state().patches; patch++) {
    const rank = occupantOf(patch);
    store<u16>(state().occupants + 2 * patch, EMPTY);
    if (rank === EMPTY) vacate(patch);
    else occupy(patch, rank);
  }
}

function die(candidates: u32): void {
  for (let index: u32 = 0; index < candidates; index++) {
    const patch = listed(index);
    const draw = refine(load<u8>(state().frailty + patch));
    if (draw < speciesAt(occupantOf(patch)).extinction) vacate(patch);
  }
}

export function step(): void {
  const patches = state().patches;
  for (let start: u32 = 0; start < patches; start += BLOCK) {
    die(shortlist(state().frailty, start, min(start + BLOCK, patches)));
  }
  for (let start: u32 = 0; start < patches; start += BLOCK) {
    disperse(shortlist(state().readiness, start, min(start + BLOCK, patches)));
  }
  // Arrivals settle last, so that none of them disperses in the step that brought it.
  for (let start: u32 = 0; start < patches; start += BLOCK) {
    const claimed = listClaimed(start, min(start + BLOCK, patches));
    for (let index: u32 = 0; index < claimed; index++)
      occupy(listed(index), toBeatAt(listed(index)));
  }
}
