import { defineModel, type Model, resolveSpecies } from "@coexist/core";
import { runCommunity } from "./dynamics/run-community.js";
import { examples } from "./examples.js";
import { communitiesOf, invasionRates } from "./analysis/invader-growth.js";
import { readNetwork } from "./networks/read-network.js";
import { parameters, traits } from "./parameters.js";
import { planCommunity, type PlannedSpecies } from "./plan-community.js";

/** Species in a strict hierarchy compete for patches, each along its own links (Zhang et al. 2021). */
export const dispersalNetworks: Model = defineModel({
  id: "dispersal-networks",
  title: "A competitive hierarchy on shared or species-specific dispersal networks",
  citation:
    "Zhang, H., Bearup, D., Nijs, I., Wang, S., Barabás, G., Tao, Y. and Liao, J. (2021). Dispersal network heterogeneity promotes species coexistence in hierarchical competitive communities. Ecology Letters 24, 50–59. https://doi.org/10.1111/ele.13619",
  time: "discrete",
  labels: { time: "Time step", abundance: "Share of patches occupied" },
  parameters,
  examples,
  columns: {
    results: {
      links: "Number of links in the species' network",
      degree_variance: "Variance among patches in the number of links that lead out of them",
      components: "Number of separate pieces of the species' network, whichever way links lead",
      hub_share:
        "Share that the species holds of its own hubs, the best-linked 1% of patches; NA if it is gone",
      clustering:
        "Share of the links out of its patches that lead to its own; NA if it is gone. Chance gives its abundance",
    },
  },
  analyses: ["invasion"],

  async setUp(params, context) {
    const species: PlannedSpecies[] = [];
    for (const one of await resolveSpecies(params, traits, context)) {
      species.push({ ...one, network: await readNetwork(one, context) });
    }
    const names = species.map(({ name }) => name);
    const drawCommunity = planCommunity(species, params, context);
    return {
      species: names,
      duration: params.steps,
      run: (run) => runCommunity(drawCommunity(run), params.steps, run),
      communities: (run) => communitiesOf(drawCommunity(run), names, run),
      analyse: (run, wanted) =>
        wanted.includes("invasion")
          ? { invasion: invasionRates(drawCommunity(run), names, run) }
          : {},
    };
  },
});
