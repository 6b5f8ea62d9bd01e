import { effectiveSize } from "@coexist/core/internal";
import { CHAINS } from "../schema.js";
import { type Community, tolerances } from "./community.js";
import { type Residence, residenceOf } from "./invasions.js";
import { priorEffects } from "./prior-effect.js";

export const OUTCOMES = [
  "coexistence",
  "species_wins",
  "competitor_wins",
  "priority_effect",
  "neither",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface PairOutcome {
  species: string;
  competitor: string;
  probabilities: Record<Outcome, number>;
  /** The Monte Carlo standard error of the highest probability. */
  error: number;
  /** The most that a probability changes when the priors move by half a standard deviation. */
  priorEffect: number;
  /** A resident's equilibrium over the densest plot that measured its effect: the highest of four. */
  extrapolation: number;
}

export interface Outcomes {
  /** Each pair once, if its four coefficients are known. */
  pairs: PairOutcome[];
  residents: ({ species: string } & Omit<Residence, "invaded">)[];
}

/** Decides each pair in each draw by mutual invasion. */
export function outcomesOf(community: Community): Outcomes {
  const { members, curve } = community;
  const tolerated = members.map((member) => tolerances(member, curve));
  const residences = members.map((_, j) => residenceOf(community, tolerated, j));
  const priorEffect = priorEffects(community);
  const beyondData = (invader: number, resident: number): number =>
    Number(residences[resident]?.density) /
    Math.min(...[invader, resident].map((k) => Number(members[k].effects[resident]?.densest)));

  const pair = (i: number, j: number): PairOutcome[] => {
    const [first, second] = [residences[j]?.invaded[i], residences[i]?.invaded[j]];
    if (!first || !second) return [];
    const counts = OUTCOMES.map(() => 0);
    const outcomes = first.map((invades, draw) => {
      const bothPersist = tolerated[i][draw] > 0 && tolerated[j][draw] > 0;
      const outcome = invades ? 1 - second[draw] : second[draw] ? 2 : bothPersist ? 3 : 4;
      counts[outcome]++;
      return outcome;
    });
    const shares = counts.map((count) => count / outcomes.length);
    const most = Math.max(...shares);
    const leading = shares.indexOf(most);
    const leads = new Float64Array(outcomes).map((outcome) => Number(outcome === leading));
    return [
      {
        species: members[i].name,
        competitor: members[j].name,
        probabilities: Object.fromEntries(
          OUTCOMES.map((name, k) => [name, shares[k]]),
        ) as PairOutcome["probabilities"],
        error: most < 1 ? Math.sqrt((most * (1 - most)) / effectiveSize(leads, CHAINS)) : 0,
        priorEffect: priorEffect(i, j, outcomes, shares),
        extrapolation: Math.max(beyondData(i, j), beyondData(j, i)),
      },
    ];
  };
  return {
    pairs: members.flatMap((_, i) => members.flatMap((__, j) => (j > i ? pair(i, j) : []))),
    residents: members.flatMap(({ name }, j) => {
      if (!residences[j]) return [];
      const { density, cycling, unlimited } = residences[j];
      return [{ species: name, density, cycling, unlimited }];
    }),
  };
}

/** The pair in this order, whichever order it is listed in. */
export function findPair(
  pairs: readonly PairOutcome[],
  species: string,
  competitor: string,
): PairOutcome | undefined {
  const is = (a: string, b: string): PairOutcome | undefined =>
    pairs.find((pair) => pair.species === a && pair.competitor === b);
  const reversed = is(competitor, species);
  if (!reversed) return is(species, competitor);
  const { species_wins, competitor_wins } = reversed.probabilities;
  const swapped = { species_wins: competitor_wins, competitor_wins: species_wins };
  return {
    ...reversed,
    species,
    competitor,
    probabilities: { ...reversed.probabilities, ...swapped },
  };
}
