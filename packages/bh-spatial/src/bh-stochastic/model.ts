import { defineModel, type Model, resolveSpecies } from "@coexist/core";
import { invasionOf } from "../bh-local/invasion.js";
import { hartCitation } from "../bh-local/model.js";
import { alignCompetition, readCompetition } from "../bh-local/read-competition.js";
import { stochasticExamples } from "./examples.js";
import { stochasticParameters, stochasticTraits } from "./parameters.js";
import { Patch } from "./patch.js";
import { DYNAMICS } from "./simulate.js";

/** Whole annual plants in a finite patch (Hart et al. 2016, equation 6). */
export const bhStochastic: Model = defineModel({
  id: "bh-stochastic",
  title: "Whole annual plants in one patch, with demographic stochasticity",
  citation: hartCitation,
  time: "discrete",
  labels: { time: "Year", abundance: "Seeds" },
  parameters: stochasticParameters,
  examples: stochasticExamples,
  columns: { results: { peak: "The highest number of seeds in any year" } },
  analyses: ["invasion"],
  async setUp(params, context) {
    const matrix = await readCompetition(params.competition, context.files);
    const species = await resolveSpecies(params, stochasticTraits, context, matrix.names);
    const patch = new Patch(species, alignCompetition(matrix, species), params.area);
    for (const { name, arrival } of species) {
      if (arrival <= params.steps) continue;
      context.warn(`${JSON.stringify(name)} arrives after the last step, and so never appears`);
    }
    return {
      species: patch.names,
      duration: params.steps,
      run({ random, observer }) {
        const { seeds, peak } = patch.run(params.steps, random(DYNAMICS), observer);
        return { abundance: seeds, persists: seeds.map((n) => n > 0), speciesColumns: { peak } };
      },
      analyse: ({ warn }, wanted) =>
        wanted.includes("invasion") ? { invasion: invasionOf(patch.meanField(), warn) } : {},
    };
  },
});
