import { defineModel, type Model } from "@coexist/core";
import { hartCitation } from "../bh-local/model.js";
import { communitiesOf } from "../bh-local/residents/communities.js";
import { refusalsUnderYears } from "../years/refusals.js";
import { examples } from "./examples.js";
import { meanFieldInvasion } from "./invasion.js";
import { parameters } from "./parameters.js";
import { readPatches } from "./plan-patch.js";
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
  analyses: ["invasion", "partition", "assembly"],
  async setUp(params, context) {
    const almanac = await readPatches(params, context);
    const [first] = almanac.kinds;
    return {
      species: first.names,
      duration: params.steps,
      deterministicLimit: true,
      ...(params.years
        ? { refusals: refusalsUnderYears, yearKinds: almanac.yearKinds }
        : { communities: () => communitiesOf(first.meanField()) }),
      run(run) {
        const { abundance, persists, peak } = runPatch(almanac.of(run), params.steps, run);
        return { abundance, persists, speciesColumns: { peak } };
      },
      analyse: (run, wanted) => meanFieldInvasion(almanac.of(run), run, wanted),
    };
  },
});
