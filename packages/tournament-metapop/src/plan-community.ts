import { meanOf, type RunContext, samplerOf, type Species } from "@coexist/core";
import type * as z from "zod";
import type { Community } from "./dynamics/community.js";
import type { Integration } from "./dynamics/course.js";
import type { parameters, traits } from "./parameters.js";
import { initialOccupancies, requireSteppable } from "./requirements.js";
import type { TournamentSource } from "./tournaments/resolve.js";

/** Checked species, ready for any number of replicates. */
export interface Plan {
  names: string[];
  initial: number[];
  drawCommunity(context: RunContext): Community;
  integration(context: RunContext): Integration;
}

export function planCommunity(
  species: readonly Species<typeof traits>[],
  source: TournamentSource,
  { duration, habitatLoss, interactions, noise, tolerance }: z.output<typeof parameters>,
): Plan {
  const names = species.map(({ name }) => name);
  const drawTournament = source.among(names);
  const given = species.map(({ initial }) => initial);
  const initial = initialOccupancies(
    given,
    habitatLoss,
    (species.find((one) => one.initial) ?? species[0]).pathOf("initial"),
  );
  for (const one of species) {
    for (const rate of ["colonization", "mortality"] as const) {
      requireSteppable(meanOf(one[rate]), duration, one.pathOf(rate));
    }
  }

  const drawCommunity = ({ random }: RunContext): Community => {
    const draw = (rate: "colonization" | "mortality"): number[] =>
      species.map(({ name, [rate]: value }) =>
        typeof value === "number" ? value : samplerOf(value)(random(`${rate}/${name}`)),
      );
    return {
      tournament: drawTournament(random("tournament")),
      colonization: draw("colonization"),
      mortality: draw("mortality"),
      noise: names.map(() => noise),
      habitatLoss,
      interactions,
    };
  };
  const integration = ({ random }: RunContext): Integration => ({
    tolerance,
    noiseOf: (position) => random(`noise/${names[position]}`),
  });

  return { names, initial, drawCommunity, integration };
}
