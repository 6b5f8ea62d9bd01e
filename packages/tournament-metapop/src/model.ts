import {
  defineModel,
  listNames,
  meanOf,
  type Model,
  resolveSpecies,
  type RunContext,
  samplerOf,
  type SetUpContext,
  type Simulation,
} from "@coexist/core";
import type * as z from "zod";
import type { Community } from "./dynamics/community.js";
import type { Integration } from "./dynamics/course.js";
import { simulate } from "./dynamics/simulate.js";
import { examples } from "./examples.js";
import { invasionRates } from "./invasion.js";
import { parameters, traits } from "./parameters.js";
import { initialOccupancies, requireSteppable } from "./requirements.js";
import { intransitivityOf, strengthVariationOf } from "./tournaments/measures.js";
import { resolveTournament } from "./tournaments/resolve.js";

async function setUp(
  params: z.output<typeof parameters>,
  context: SetUpContext,
): Promise<Simulation> {
  const { duration, habitatLoss, interactions, noise, threshold, tolerance } = params;
  const source = await resolveTournament(params.tournament, context);
  const species = await resolveSpecies(params, traits, context, source.names);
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

  return {
    species: names,
    duration,
    run(run) {
      const community = drawCommunity(run);
      const options = { ...integration(run), duration, threshold, observer: run.observer };
      const { occupancy, lowest, persists } = simulate(community, initial, options);
      return {
        abundance: occupancy,
        persists,
        speciesColumns: { lowest_occupancy: lowest },
        runColumns: {
          intransitivity: intransitivityOf(community.tournament),
          strength_cv: strengthVariationOf(community.tournament),
        },
        dominance: () => community.tournament.map((row) => [...row]),
      };
    },
    analyse(run, wanted) {
      if (!wanted.includes("invasion")) return {};
      const absent = names.filter((_, position) => initial[position] === 0);
      if (absent.length > 0 && names.length > 1) {
        run.warn(
          `species that start at 0 are not among the residents that the others invade: ${listNames(absent)}`,
        );
      }
      const invasion = invasionRates(drawCommunity(run), initial, integration(run));
      if (invasion.some(({ growthRate }) => Number.isNaN(growthRate))) {
        run.warn(
          "some invasion growth rates are NA, because the residents did not settle: they were still replacing each other, or their swings kept growing",
        );
      }
      return { invasion };
    },
  };
}

/** Site occupancy under any tournament, with pairwise or higher-order contests (Li et al. 2020). */
export const tournamentMetapop: Model = defineModel({
  id: "tournament-metapop",
  title: "Intransitive and higher-order competition for sites under habitat loss",
  citation:
    "Li Y, Bearup D, Liao J (2020) Habitat loss alters effects of intransitive higher-order competition on biodiversity: a new metapopulation framework. Proceedings of the Royal Society B 287: 20201571. doi:10.1098/rspb.2020.1571",
  time: "continuous",
  labels: { time: "Time", abundance: "Share of sites occupied" },
  parameters,
  examples,
  columns: {
    results: { lowest_occupancy: "Least share of sites held during the second half of the run" },
    runs: {
      intransitivity:
        "Relative intransitivity (RI), from 0 for a hierarchy to 1; NA below three species",
      strength_cv: "Coefficient of variation of the tournament's cells, C.V.(H)",
    },
  },
  analyses: ["invasion"],
  setUp,
});
