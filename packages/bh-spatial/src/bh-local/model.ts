import { defineModel, type Model, resolveSpecies } from "@coexist/core";
import { Community } from "./community.js";
import { chooseForm } from "./competition/choose-form.js";
import { examples } from "./examples.js";
import { communitiesOf, invasionOf } from "./invasion.js";
import { pairsOf } from "./pairs.js";
import { parameters, traits } from "./parameters.js";
import { alignCompetition, readCompetition } from "./read-competition.js";
import { project } from "./project.js";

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
    const matrix = params.competition && (await readCompetition(params.competition, context.files));
    const species = await resolveSpecies(params, traits, context, matrix?.names);
    const coefficients = matrix && alignCompetition(matrix, species);
    const community = new Community(species, chooseForm(species, coefficients, params.nicheKernel));
    if (species[0].sensitivity === undefined) context.ignored("effect", "it goes with sensitivity");
    return {
      species: community.names,
      duration: params.steps,
      run({ observer }) {
        const abundance = project(community, params.steps, observer);
        return { abundance, persists: Array.from(abundance, (n) => n > params.threshold) };
      },
      communities: () => communitiesOf(community),
      analyse: ({ warn }, wanted) => ({
        ...(wanted.includes("invasion") && { invasion: invasionOf(community, warn) }),
        ...(wanted.includes("pairs") && { pairs: pairsOf(community, warn) }),
      }),
    };
  },
});
