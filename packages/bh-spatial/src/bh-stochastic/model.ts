import { defineModel, type Model, resolveSpecies } from "@coexist/core";
import { invasionOf } from "../bh-local/invasion.js";
import { hartCitation } from "../bh-local/model.js";
import { readCompetition } from "../bh-local/read-competition.js";
import { examples } from "./examples.js";
import { parameters, traits } from "./parameters.js";
import { planPatch } from "./plan-patch.js";
import { runPatch } from "./simulate.js";

/** Whole annual plants in a finite patch (Hart et al. 2016, equation 6). */
export const bhStochastic: Model = defineModel({
  id: "bh-stochastic",
  title: "Whole annual plants in one patch, with demographic stochasticity",
  citation: hartCitation,
  time: "discrete",
  labels: { time: "Year", abundance: "Seeds" },
  parameters: parameters,
  examples: examples,
  columns: { results: { peak: "The highest number of seeds in any year" } },
  analyses: ["invasion"],
  async setUp(params, context) {
    const matrix = await readCompetition(params.competition, context.files);
    const species = await resolveSpecies(params, traits, context, matrix.names);
    const patch = planPatch(species, matrix, params, context.warn);
    return {
      species: patch.names,
      duration: params.steps,
      run(run) {
        const { abundance, persists, peak } = runPatch(patch, params.steps, run);
        return { abundance, persists, speciesColumns: { peak } };
      },
      analyse: ({ warn }, wanted) =>
        wanted.includes("invasion") ? { invasion: invasionOf(patch.meanField(), warn) } : {},
    };
  },
});
