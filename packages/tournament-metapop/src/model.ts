import { defineModel, type Model, resolveSpecies } from "@coexist/core";
import { communitiesIn } from "./analysis/communities.js";
import { examples } from "./examples.js";
import { invasionOf } from "./invasion.js";
import { parameters, traits } from "./parameters.js";
import { planCommunity } from "./plan-community.js";
import { runPlan } from "./simulate.js";
import { intransitivityOf, strengthVariationOf } from "./tournaments/measures.js";
import { resolveTournament } from "./tournaments/resolve.js";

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
      survivor_intransitivity: "RI among the species that persist; NA below three of them",
      fluctuation:
        "Coefficient of variation of occupancy at 32 times in the second half of the run, as a mean over the species that persist",
    },
  },
  analyses: ["invasion", "assembly"],

  async setUp(params, context) {
    const source = await resolveTournament(params.tournament, context);
    const species = await resolveSpecies(params, traits, context, source.names);
    const plan = planCommunity(species, source, params);
    return {
      species: plan.names,
      duration: params.duration,
      threshold: params.threshold,
      run(run) {
        const { abundance, persists, lowest, fluctuation, tournament } = runPlan(plan, params, run);
        const surviving = <T>(values: readonly T[]): T[] => values.filter((_, k) => persists[k]);
        return {
          abundance,
          persists,
          speciesColumns: { lowest_occupancy: lowest },
          runColumns: {
            intransitivity: intransitivityOf(tournament),
            strength_cv: strengthVariationOf(tournament),
            survivor_intransitivity: intransitivityOf(surviving(tournament).map(surviving)),
            fluctuation,
          },
          dominance: () => tournament.map((row) => [...row]),
        };
      },
      communities: (run) => communitiesIn(plan, run),
      analyse: (run, wanted) =>
        wanted.includes("invasion") ? { invasion: invasionOf(plan, run) } : {},
    };
  },
});
