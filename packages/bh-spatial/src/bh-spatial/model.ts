import {
  defineModel,
  diversityColumns,
  type Model,
  partitionDiversity,
  resolveSpecies,
} from "@coexist/core";
import { analyseInvasions, communitiesOn } from "./analysis/invader-growth.js";
import { competitorOf } from "./competitor.js";
import { examples } from "./examples.js";
import { fileSource, landscapeSource } from "./landscape/landscape-source.js";
import { runLattice } from "./lattice/run-lattice.js";
import { parameters, traits } from "./parameters.js";

/** Annual plants whose individuals differ, competing and dispersing on a grid (Chen et al. 2020). */
export const bhSpatial: Model = defineModel({
  id: "bh-spatial",
  title: "Annual plants with individual variation on a map of habitat quality",
  citation:
    "Chen, D., Liao, J., Bearup, D. and Li, Z. (2020). Habitat heterogeneity mediates effects of individual variation on spatial species coexistence. Proceedings of the Royal Society B 287: 20192436. https://doi.org/10.1098/rspb.2019.2436",
  time: "discrete",
  space: "grid",
  labels: { time: "Generation", abundance: "Seeds per patch" },
  parameters,
  examples,
  columns: {
    runs: {
      morans_i: "Moran's I of patch quality between rook neighbours; NA for a uniform landscape",
      ...diversityColumns,
    },
  },
  analyses: ["invasion", "partition"],

  async setUp(params, context) {
    const { steps, threshold, boundary, landscape: given } = params;
    const competitors = (await resolveSpecies(params, traits, context)).map(competitorOf);
    const landscapeFor =
      "file" in given
        ? fileSource(await context.files.grid(given), given.file, competitors.length, boundary)
        : landscapeSource(given, competitors.length, boundary);
    return {
      species: competitors.map(({ name }) => name),
      duration: steps,
      run(run) {
        const landscape = landscapeFor(run);
        const { abundance, density } = runLattice(landscape, competitors, steps, {
          observer: run.observer,
        });
        return {
          abundance,
          persists: abundance.map((mean) => mean > threshold),
          patches: landscape.patches,
          runColumns: { morans_i: landscape.moransI, ...partitionDiversity(density) },
          patchState: () => ({ space: { kind: "grid", grid: landscape.grid }, abundance: density }),
        };
      },
      communities: (run) => communitiesOn(landscapeFor(run), competitors),
      analyse(run, wanted) {
        const found = analyseInvasions(landscapeFor(run), competitors, run.warn);
        return {
          ...(wanted.includes("invasion") && {
            invasion: found.map(({ growthRate, alone }) => ({ growthRate, alone })),
          }),
          ...(wanted.includes("partition") && {
            partition: found.map(({ partition }) => partition),
          }),
        };
      },
    };
  },
});
