import { bits, toUniform } from "./random";
import { BLOCK, listed, refine } from "./shortlist";
import { degreeOf, occupantOf, silenceOf, speciesAt, state, toBeatAt } from "./state";

// A list grows here by writing the next entry and then counting it or not, which leaves no branch
// for the processor to guess wrong. Values from all over a large network are fetched in loops of
// their own, in which the waits for memory overlap.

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

@unmanaged
class Propagule {
  /** Where the link's target is stored. */
  link: usize;
  target: u32;
  rank: u32;
}

const senders = memory.data(32 * BLOCK, 32);
const propagules = memory.data(offsetof<Propagule>() * BLOCK, 16);

function senderAt(index: u32): Sender {
  return changetype<Sender>(senders + 32 * index);
}

function propaguleAt(index: u32): Propagule {
  return changetype<Propagule>(propagules + offsetof<Propagule>() * index);
}

function claim(patch: u32, rank: u32): void {
  store<u16>(state().toBeat + 2 * patch, min(toBeatAt(patch), rank));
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

function deliver(count: u32): void {
  for (let index: u32 = 0; index < count; index++) {
    propaguleAt(index).target = load<u32>(propaguleAt(index).link);
  }
  for (let index: u32 = 0; index < count; index++) {
    claim(propaguleAt(index).target, propaguleAt(index).rank);
  }
}

/** Puts a sender after the `kept` others if its product is still high, and returns their number. */
function keepIfSending(sender: Sender, kept: u32, product: f64): u32 {
  const silence = sender.silence;
  const next = senderAt(kept);
  next.first = sender.first;
  next.degree = sender.degree;
  next.rank = sender.rank;
  next.silence = silence;
  next.product = product;
  return kept + ((product > silence) as u32);
}

/** Sends one propagule from each sender, and returns the number that have more. */
function sendOneEach(count: u32): u32 {
  let remaining: u32 = 0;
  for (let index: u32 = 0; index < count; index++) {
    const sender = senderAt(index);
    const species = speciesAt(sender.rank);
    const first = sender.first;
    const draw = bits(); // The low half picks the link; the high half, whether to go on.
    const link = species.measure
      ? searchHazards(species.measure, first, first + sender.degree - 1, toUniform(draw << 32))
      : first + ((((draw & 0xffffffff) * sender.degree) >> 32) as u32);
    propaguleAt(index).link = species.target + 4 * link;
    propaguleAt(index).rank = sender.rank;
    remaining = keepIfSending(sender, remaining, sender.product * toUniform(draw));
  }
  deliver(count);
  return remaining;
}

/** Disperses from the first `candidates` patches of the shortlist. */
export function disperse(candidates: u32): void {
  for (let index: u32 = 0; index < candidates; index++) {
    const patch = listed(index);
    const sender = senderAt(index);
    const rank = occupantOf(patch);
    const species = speciesAt(rank);
    sender.first = load<u32>(species.first + 4 * patch);
    sender.degree = degreeOf(species, patch);
    sender.silence = silenceOf(species, patch);
    sender.rank = rank;
  }
  let count: u32 = 0;
  for (let index: u32 = 0; index < candidates; index++) {
    const sender = senderAt(index);
    const level = load<u8>(state().readiness + listed(index));
    if (sender.silence === 0) tryEachLink(sender.rank, sender.first, sender.first + sender.degree);
    else count = keepIfSending(sender, count, 1 - refine(level));
  }
  while (count > 0) count = sendOneEach(count);
}
