import { defineModel, type Model } from "@coexist/core";
import { refusalsUnderYears } from "../years/refusals.js";
import { examples } from "./examples.js";
import { gapIn } from "./gaps.js";
import { invasionOf } from "./invasion.js";
import { pairsOf } from "./pairs.js";
import { parameters } from "./parameters.js";
import { readCommunities } from "./read-community.js";
import { communitiesOf } from "./residents/communities.js";
import { runLocal } from "./simulate.js";

export const hartCitation =
  "Hart, S. P., Schreiber, S. J. and Levine, J. M. (2016). How variation between individuals affects species coexistence. Ecology Letters 19, 825–838. doi:10.1111/ele.12618";

/** Annual plants in one patch, whose individuals differ (Hart et al. 2016, equations 1 to 5). */
export const bhLocal: Model = defineModel({
  id: "bh-local",
  title: "Annual plants in one patch, with variation among individuals",
  citation: hartCitation,
  time: "discrete",
  labels: { time: "Year", abundance: "Seed density" },
  parameters: parameters,
  examples: examples,
  analyses: ["invasion", "partition", "pairs", "assembly"],
  async setUp(params, context) {
    const almanac = await readCommunities(params, context);
    const [first] = almanac.kinds;
    const gap = gapIn(first.competition.matrix ?? [], first.names);
    if (gap && params.steps > 0) {
      const all = [...first.names.keys()];
      context.warn(
        `Nothing is simulated, so abundances are NA: competition has no value for ${first.gapBetween(all, all)}; fill in its empty cells (0 for no effect), or leave species out`,
      );
    }
    const unknown = gap && {
      assembly: `needs every coefficient, but ${gap.message}`,
      ...(params.steps > 0 && { run: gap.message }),
    };
    return {
      species: first.names,
      duration: gap ? 0 : params.steps,
      threshold: params.threshold,
      refusals: params.years ? refusalsUnderYears : unknown,
      yearKinds: almanac.yearKinds,
      run(run) {
        if (gap && params.steps > 0) throw gap;
        return runLocal(almanac.of(run), params, run);
      },
      ...(!params.years && !gap && { communities: () => communitiesOf(first) }),
      analyse: (run, wanted) => ({
        ...invasionOf(almanac.of(run), run, wanted),
        ...(wanted.includes("pairs") && !params.years && { pairs: pairsOf(first, run.warn) }),
      }),
    };
  },
});
