import type { Tournament } from "../tournaments/tournament.js";

export const interactionKinds = ["pairwise", "higher-order"] as const;

/** Everything on the right-hand side of equations 1 and 4. Lists have one value for each species. */
export interface Community {
  tournament: Tournament;
  colonization: readonly number[];
  mortality: readonly number[];
  /** The amplitude Ω of each species' noise. */
  noise: readonly number[];
  habitatLoss: number;
  interactions: (typeof interactionKinds)[number];
}

/** The community of some of the species, given by their positions. */
export function subcommunity(community: Community, members: readonly number[]): Community {
  const pick = <T>(values: readonly T[]): T[] => members.map((member) => values[member]);
  return {
    ...community,
    tournament: pick(community.tournament).map(pick),
    colonization: pick(community.colonization),
    mortality: pick(community.mortality),
    noise: pick(community.noise),
  };
}

/** The positions of the values that pass a test. */
export function positionsWhere(values: ArrayLike<number>, test: (x: number) => boolean): number[] {
  const positions: number[] = [];
  for (let k = 0; k < values.length; k++) if (test(values[k])) positions.push(k);
  return positions;
}
