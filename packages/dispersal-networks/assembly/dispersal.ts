import { bits, toUniform } from "./random";
import { BLOCK, listed, refine } from "./shortlist";
import { occupantOf, occupy, speciesAt, state, toBeatAt } from "./state";

// A list grows here by writing the next entry and then counting it or not. That takes no branch,
// and so none that the processor can guess wrong.

/** A population with at least one more propagule to send. */
@unmanaged
class Sender {
  /** The product of its uniform draws so far. Above `silence`, it sends again: a Poisson count. */
  product: f64;
  silence: f64;
  first: u32;
  degree: u32;
  rank: u32;
}

const senders = memory.data(32 * BLOCK, 32);
const arrivals = memory.data(8 * BLOCK, 16);
let claims: u32 = 0;

function senderAt(index: u32): Sender {
  return changetype<Sender>(senders + 32 * index);
}

/** Notes an arrival that beats what the patch held at the start of the step. */
function claim(patch: u32, rank: u32): void {
  const best = toBeatAt(patch);
  store<u32>(state().claimed + 4 * claims, patch);
  claims += (best === occupantOf(patch)) as u32;
  store<u16>(state().toBeat + 2 * patch, min(best, rank));
}

function tryEachLink(rank: u32, first: u32, end: u32): void {
  const species = speciesAt(rank);
  for (let link = first; link < end; link++) {
    const target = load<u32>(species.target + 4 * link);
    if (rank >= toBeatAt(target)) continue;
    const chance = species.measure ? load<f64>(species.measure + 8 * link) : species.colonization;
    if (toUniform(bits()) < chance) claim(target, rank);
  }
}

/** The link at `share` of the way through a patch's hazards. */
function searchHazards(hazardSoFar: usize, low: u32, high: u32, share: f64): u32 {
  const wanted = share * load<f64>(hazardSoFar + 8 * high);
  while (low < high) {
    const middle = (low + high) >> 1;
    const beyond = load<f64>(hazardSoFar + 8 * middle) <= wanted;
    low = select(middle + 1, low, beyond);
    high = select(high, middle, beyond);
  }
  return low;
}

/** Sends one propagule from each sender, and returns the number that have more. */
function sendOneEach(count: u32): u32 {
  let remaining: u32 = 0;
  let arrived: u32 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const sender = senderAt(index);
    const first = sender.first;
    const degree = sender.degree;
    const rank = sender.rank;
    const silence = sender.silence;
    const species = speciesAt(rank);
    const draw = bits(); // The low half picks the link; the high half, whether to go on.
    const link = species.measure
      ? searchHazards(species.measure, first, first + degree - 1, toUniform(draw << 32))
      : first + ((((draw & 0xffffffff) * degree) >> 32) as u32);
    const target = load<u32>(species.target + 4 * link);
    store<u32>(arrivals + 8 * arrived, target);
    store<u32>(arrivals + 8 * arrived, rank, 4);
    arrived += (rank < toBeatAt(target)) as u32;

    const product = sender.product * toUniform(draw);
    const next = senderAt(remaining);
    next.product = product;
    next.silence = silence;
    next.first = first;
    next.degree = degree;
    next.rank = rank;
    remaining += (product > silence) as u32;
  }
  for (let index: u32 = 0; index < arrived; index++) {
    claim(load<u32>(arrivals + 8 * index), load<u32>(arrivals + 8 * index, 4));
  }
  return remaining;
}

/** Disperses from the first `candidates` patches of the shortlist. */
export function disperse(candidates: u32): void {
  let count: u32 = 0;
  for (let index: u32 = 0; index < candidates; index++) {
    const patch = listed(index);
    const rank = occupantOf(patch);
    const species = speciesAt(rank);
    const first = load<u32>(species.first + 4 * patch);
    const end = load<u32>(species.first + 4 * patch, 4);
    const silence = load<f64>(species.silence + 8 * patch);
    if (silence === 0) {
      tryEachLink(rank, first, end);
      continue;
    }
    const product = 1 - refine(load<u8>(state().readiness + patch));
    const sender = senderAt(count);
    sender.product = product;
    sender.silence = silence;
    sender.first = first;
    sender.degree = end - first;
    sender.rank = rank;
    count += (product > silence) as u32;
  }
  while (count > 0) count = sendOneEach(count);
}

/** Arrivals settle last, so that none of them disperses in the step that brought it. */
export function settleClaims(): void {
  for (let index: u32 = 0; index < claims; index++) {
    const patch = load<u32>(state().claimed + 4 * index);
    occupy(patch, toBeatAt(patch));
  }
  claims = 0;
}
