import type { Network } from "@coexist/core";
import { degreesOf } from "./structure.js";

/** The share of a network's patches that are its hubs. */
const HUBS = 0.01;

/** Where each species lives within its own network. NaN for one that is gone. */
export interface Holdings {
  hubShare: number[];
  clustering: number[];
}

/** For each rank, the share of the hubs that it holds. Patches that tie for the last places share them. */
function hubShares(network: Network, occupants: Uint16Array, species: number): Float64Array {
  const degrees = degreesOf(network);
  const patchesOfDegree = new Int32Array(degrees.reduce((a, b) => Math.max(a, b), 0) + 1);
  for (const degree of degrees) patchesOfDegree[degree]++;
  const hubs = Math.ceil(HUBS * degrees.length);
  let [least, places] = [patchesOfDegree.length - 1, hubs];
  while (patchesOfDegree[least] < places) places -= patchesOfDegree[least--];
  const shares = new Float64Array(species);
  for (let patch = 0; patch < degrees.length; patch++) {
    if (degrees[patch] < least || occupants[patch] >= species) continue;
    shares[occupants[patch]] +=
      (degrees[patch] > least ? 1 : places / patchesOfDegree[least]) / hubs;
  }
  return shares;
}

/** For each rank, the share of the links out of its patches that lead to its own. */
function clusteringOn(network: Network, occupants: Uint16Array, species: number): Float64Array {
  const { source, target, directed } = network;
  const [own, all] = [new Float64Array(species), new Float64Array(species)];
  for (let link = 0; link < source.length; link++) {
    const from = occupants[source[link]];
    const to = occupants[target[link]];
    if (from < species) all[from]++;
    if (!directed && to < species) all[to]++;
    if (from < species && from === to) own[from] += directed ? 1 : 2;
  }
  return own.map((links, rank) => links / all[rank]);
}

/** `networks` has one for each rank, and `occupants` the rank in each patch. */
export function holdingsOf(
  networks: readonly Network[],
  occupants: Uint16Array,
  persists: readonly boolean[],
): Holdings {
  const each = (measure: typeof hubShares): number[] => {
    const living = new Set(networks.filter((_, rank) => persists[rank]));
    const found = new Map(
      [...living].map((one) => [one, measure(one, occupants, networks.length)]),
    );
    return networks.map((one, rank) => (persists[rank] ? Number(found.get(one)?.[rank]) : NaN));
  };
  return { hubShare: each(hubShares), clustering: each(clusteringOn) };
}
