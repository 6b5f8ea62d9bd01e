import { defineModel, type Model } from "@coexist/core";
import { constantYears } from "../years/years.js";
import { examples } from "./examples.js";
import { gapRefusal } from "./failures.js";
import { invasionOf } from "./invasion.js";
import { pairsOf } from "./pairs.js";
import { parameters } from "./parameters.js";
import { project } from "./project.js";
import { communityOf, readRates } from "./read-community.js";
import { communitiesOf } from "./residents/communities.js";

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
  analyses: ["invasion", "pairs"],
  async setUp(params, context) {
    const community = communityOf(await readRates(params, context), context);
    const all = [...community.names.keys()];
    const gap = community.gapBetween(all, all);
    const unknown = gap && gapRefusal(gap);
    return {
      species: community.names,
      duration: unknown ? 0 : params.steps,
      ...(unknown && {
        refusals: {
          assembly: `needs every coefficient, but ${unknown.message}`,
          ...(params.steps > 0 && { run: unknown.message }),
        },
      }),
      run({ observer }) {
        if (unknown && params.steps > 0) throw unknown;
        const abundance = project(community, params.steps, observer);
        return { abundance, persists: Array.from(abundance, (n) => n > params.threshold) };
      },
      communities: () => communitiesOf(constantYears(community)),
      analyse: ({ warn }, wanted) => ({
        ...(wanted.includes("invasion") && { invasion: invasionOf(community, warn) }),
        ...(wanted.includes("pairs") && { pairs: pairsOf(community, warn) }),
      }),
    };
  },
});
