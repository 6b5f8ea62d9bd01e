import type { PatchState, RunContext, RunResult } from "@coexist/core";
import { holdingsOf } from "../networks/holdings.js";
import { structureOf } from "../networks/structure.js";
import type { Community } from "./community.js";
import { withMetacommunity } from "./kernel.js";
import { type Metacommunity, randomOccupants } from "./metacommunity.js";

type Presence = Pick<PatchState, "space"> & { abundance: Uint8Array[] };

function occupancyOf({ counts, occupants }: Metacommunity): Float64Array {
  return new Float64Array(counts).map((count) => count / occupants.length);
}

function patchStateOf({ species }: Community, occupants: Uint16Array): Presence {
  const networks = species.map(({ network }) => network);
  const shared = networks.every((network) => network === networks[0]);
  const abundance = species.map(() => new Uint8Array(occupants.length));
  occupants.forEach((rank, patch) => {
    if (rank < species.length) abundance[rank][patch] = 1;
  });
  return { space: { kind: "network", networks: shared ? [networks[0]] : networks }, abundance };
}

function runSteps(
  community: Community,
  state: Metacommunity,
  steps: number,
  { random, observer }: RunContext,
): void {
  const { occupants, counts } = state;
  const ranks = [...community.species.keys()];
  state.restart(randomOccupants(occupants.length, ranks, random("initial")), random("dynamics"));
  const observe = (time: number): void =>
    observer?.observe(time, occupancyOf(state), () => patchStateOf(community, occupants));
  let bestLeft = 0;
  for (let time = 0; time < steps; time++) {
    if (observer && time % observer.every === 0) observe(time);
    while (bestLeft < counts.length && counts[bestLeft] === 0) bestLeft++;
    if (bestLeft < counts.length) state.step();
    else if (!observer) break;
  }
  observe(steps);
}

/** One run, from a random species in every patch. */
export function runCommunity(
  community: Community,
  steps: number,
  context: RunContext,
): Omit<RunResult, "patchState"> & { patchState(): Presence } {
  const { abundance, occupants } = withMetacommunity(community, (state) => {
    runSteps(community, state, steps, context);
    return { abundance: occupancyOf(state), occupants: state.occupants.slice() };
  });
  const networks = community.species.map(({ network }) => network);
  const structures = networks.map(structureOf);
  const persists = Array.from(abundance, (share) => share > 0);
  const { hubShare, clustering } = holdingsOf(networks, occupants, persists);
  return {
    abundance,
    persists,
    patches: occupants.length,
    speciesColumns: {
      links: structures.map(({ links }) => links),
      degree_variance: structures.map(({ degreeVariance }) => degreeVariance),
      components: structures.map(({ components }) => components),
      hub_share: hubShare,
      clustering,
    },
    patchState: () => patchStateOf(community, occupants),
  };
}
