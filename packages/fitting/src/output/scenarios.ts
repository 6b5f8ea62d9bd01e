import type { Scenario } from "@coexist/core";
import type { Row } from "@coexist/core/figures";
import type { Community } from "../outcomes/community.js";
import type { Fit } from "../running/run-fit.js";
import type { Curve } from "../schema.js";

/** One group under one curve, ready for `bh-local`. */
export interface FittedScenario {
  group: string;
  curve: Curve;
  /** Holds the posterior medians. */
  scenario: Scenario;
  /** For each path into its `params`, the value in each draw. */
  draws: Map<string, Float64Array>;
  /** Focal species that it lacks, because they were not fitted or did not meet all the others. */
  leftOut: string[];
}

/** A large set of members that have all met, grown greedily from each member in turn. */
function acquainted({ members }: Community): number[] {
  const met = (i: number, j: number): boolean => !!(members[i].effects[j] && members[j].effects[i]);
  const candidates = [...members.keys()].filter((i) => met(i, i));
  const known = members.map((_, i) => candidates.filter((j) => met(i, j)).length);
  const sociable = candidates.toSorted((i, j) => known[j] - known[i]);
  const grownFrom = (first: number): number[] =>
    sociable.reduce(
      (set, i) => (i !== first && set.every((j) => met(i, j)) ? [...set, i] : set),
      [first],
    );
  return sociable
    .map(grownFrom)
    .reduce((best, set) => (set.length > best.length ? set : best), [])
    .sort((i, j) => i - j);
}

/** A scenario and its draws for each group and curve in which some species has met itself. */
export function fitScenarios({ plan, communities }: Fit): FittedScenario[] {
  return communities.flatMap((community) => {
    const { group, curve, members } = community;
    const kept = acquainted(community);
    if (kept.length === 0) return [];
    const draws = new Map<string, Float64Array>();
    const species = kept.map((i) => {
      const { name, fecundity, exponent, medians, germination, seedSurvival } = members[i];
      draws.set(`species.${name}.fecundity`, fecundity);
      if (exponent) draws.set(`species.${name}.exponent`, exponent);
      return { name, ...medians, germination, seedSurvival };
    });
    const competition = kept.map((i) =>
      kept.map((j) => {
        const effect = members[i].effects[j];
        if (effect) draws.set(`competition.${members[i].name}.${members[j].name}`, effect.draws);
        return effect?.median;
      }),
    );
    const scenario: Scenario = {
      model: "bh-local",
      seed: plan.seed,
      params: { curve, species, competition },
      analyses: kept.length > 1 ? ["invasion", "pairs"] : ["invasion"],
    };
    const leftOut = plan.species.filter((name) => !species.some((own) => own.name === name));
    return [{ group, curve, scenario, draws, leftOut }];
  });
}

/** One curve's posterior medians in all groups, as a model's `species` and `competition` read them. */
export function fitMedians(
  { communities }: Fit,
  curve: Curve,
): Record<"species" | "competition", Row[]> {
  const own = communities.filter((community) => community.curve === curve);
  return {
    species: own.flatMap(({ group, members }) =>
      members.map(({ name, medians, germination, seedSurvival }) => ({
        group,
        name,
        ...medians,
        germination,
        seedSurvival,
      })),
    ),
    competition: own.flatMap(({ group, members }) =>
      members.flatMap(({ name, effects }) =>
        effects.map((effect, j) => ({
          group,
          row: name,
          column: members[j].name,
          value: effect?.median ?? NaN,
        })),
      ),
    ),
  };
}
