import type { Random } from "@coexist/core";
import { type Community, EMPTY } from "./community.js";
import type { Metacommunity } from "./metacommunity.js";

/** One step as the paper describes it, with a draw for every population and link. */
function referenceStep(
  { species, displacement }: Community,
  occupants: Uint16Array,
  random: Random,
): Uint16Array {
  const survivors = occupants.map((rank) =>
    rank === EMPTY || random.uniform() < species[rank].extinction ? EMPTY : rank,
  );
  const next = survivors.slice();
  species.forEach(({ colonization, network }, rank) => {
    const disperse = (from: number, to: number, weight: number): void => {
      const open = displacement || survivors[to] === EMPTY;
      if (survivors[from] === rank && open && random.uniform() < colonization * weight) {
        next[to] = Math.min(next[to], rank); // The best arrival wins: equation 1.
      }
    };
    network.source.forEach((source, link) => {
      const weight = network.weight?.[link] ?? 1;
      disperse(source, network.target[link], weight);
      if (!network.directed) disperse(network.target[link], source, weight);
    });
  });
  return next;
}

/** The specification of the kernel, and what runs where there is no WebAssembly SIMD. */
export function referenceMetacommunity(community: Community): Metacommunity {
  const occupants = new Uint16Array(community.species[0].network.patches.length);
  const counts = new Int32Array(community.species.length);
  let stream: Random;
  const restart = (next: Uint16Array, random: Random): void => {
    stream = random;
    occupants.set(next);
    counts.fill(0);
    for (const rank of occupants) if (rank !== EMPTY) counts[rank]++;
  };
  const step = (): void => restart(referenceStep(community, occupants, stream), stream);
  return { occupants, counts, restart, step };
}
