import { defineModel, diversityColumns, type Model, partitionDiversity } from "@coexist/core";
import { hostOf, kernelJob } from "@coexist/core/internal";
import { refusalsOnMaps } from "../years/refusals.js";
import { analyseInvasions, LatticeCommunities } from "./analysis/communities.js";
import { invasionThroughYears } from "./changing/invasion.js";
import { readPlans, yearsOf } from "./changing/plans.js";
import { examples } from "./examples.js";
import { parameters } from "./parameters.js";
import { runSize } from "./run-size.js";
import { runPlan } from "./run.js";

/** Annual plants that compete within patches and disperse between them (after Chen et al. 2020). */
export const bhSpatial: Model = defineModel({
  id: "bh-spatial",
  title: "Annual plants that compete and disperse on a map or among patches",
  citation:
    "Chen, D., Liao, J., Bearup, D. and Li, Z. (2020). Habitat heterogeneity mediates effects of individual variation on spatial species coexistence. Proceedings of the Royal Society B 287: 20192436. https://doi.org/10.1098/rspb.2019.2436",
  time: "discrete",
  space: "grid",
  labels: { time: "Generation", abundance: "Seeds per patch" },
  parameters,
  examples,
  columns: {
    runs: {
      morans_i:
        "Moran's I of patch quality between rook neighbours; NA for a uniform landscape, or patches",
      ...diversityColumns,
    },
  },
  analyses: ["invasion", "partition", "assembly"],

  ...{ jobs: [kernelJob] },

  async setUp(params, context) {
    const plans = await readPlans(params, context);
    const [plan] = plans.kinds;
    if (params.individuals) context.ignored("threshold", "a species persists if any seed is left");
    return {
      species: plan.names,
      duration: params.steps,
      size: runSize(plan, params),
      ...(params.individuals ? { deterministicLimit: true } : { threshold: params.threshold }),
      run(run) {
        const { abundance, persists, density, landscape } = runPlan(plans, params, run);
        return {
          abundance,
          persists,
          patches: landscape.patches,
          runColumns: { morans_i: landscape.moransI, ...partitionDiversity(density) },
          patchState: () => ({ space: landscape.space, abundance: density }),
        };
      },
      ...(params.years
        ? { refusals: refusalsOnMaps, yearKinds: plans.yearKinds }
        : {
            communities: (run) =>
              new LatticeCommunities(plan.year(run), plan.start(run), hostOf(run)),
          }),
      analyse(run, wanted) {
        if (params.years)
          return { invasion: invasionThroughYears(yearsOf(plans, run), plan.start(run), run) };
        const splits = wanted.includes("partition");
        const found = analyseInvasions(
          plan.year(run),
          plan.start(run),
          run.warn,
          splits,
          hostOf(run),
        );
        return {
          ...(wanted.includes("invasion") && {
            invasion: found.map(({ growthRate, standardError, alone }) => ({
              growthRate,
              standardError,
              alone,
            })),
          }),
          ...(splits && { partition: found.map(({ partition }) => partition) }),
        };
      },
    };
  },
});
