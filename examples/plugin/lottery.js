// The lottery model: adults die, and their sites go to the young in proportion to their numbers.
// Good and bad years let a species of lower mean fecundity persist, if adults are long-lived.
import {
  defineModel,
  limits,
  resolveSpecies,
  samplerOf,
  speciesShape,
  varyingSchema,
} from "@coexist/core";
import * as z from "zod";

const traits = {
  fecundity: varyingSchema({ min: 0 }).describe("Young of one adult (β), drawn anew each year"),
  mortality: z
    .number()
    .min(0)
    .max(1)
    .default(0.1)
    .describe("Share of adults that die in a year (δ)"),
};

/** @type {(mean: number) => import("@coexist/core").Varying} */
const varyingAround = (mean) => ({ distribution: "lognormal", mean, variance: 1 });

export const lottery = defineModel({
  id: "lottery",
  version: "1.0.0",
  title: "Lottery competition for sites in a varying environment",
  citation: "Chesson PL, Warner RR (1981). American Naturalist 117: 923-943.",
  time: "discrete",
  labels: { time: "Year", abundance: "Share of sites" },
  parameters: z.strictObject({
    steps: z.int().min(1).max(limits.steps).default(2000).describe("Number of years"),
    threshold: z
      .number()
      .min(0)
      .default(1e-6)
      .describe("Final share above which a species persists"),
    ...speciesShape(traits),
  }),
  examples: [
    {
      title: "Variation rescues the weaker species",
      params: {
        species: [
          { name: "A", fecundity: varyingAround(1.1) },
          { name: "B", fecundity: varyingAround(1) },
        ],
      },
    },
  ],

  async setUp(params, context) {
    const species = await resolveSpecies(params, traits, context);
    const samplers = species.map(({ fecundity }) => samplerOf(fecundity));
    return {
      species: species.map(({ name }) => name),
      duration: params.steps,
      run({ random, observer }) {
        const years = random("years");
        let shares = species.map(() => 1 / species.length);
        for (let year = 0; year < params.steps; year++) {
          if (observer && year % observer.every === 0) observer.observe(year, shares);
          const young = shares.map((share, s) => share * samplers[s](years));
          const adults = shares.map((share, s) => share * (1 - species[s].mortality));
          const vacant = Math.max(0, 1 - adults.reduce((sum, share) => sum + share));
          const allYoung = young.reduce((sum, share) => sum + share);
          shares = adults.map(
            (share, s) => share + (allYoung > 0 ? (vacant * young[s]) / allYoung : 0),
          );
        }
        observer?.observe(params.steps, shares);
        return { abundance: shares, persists: shares.map((share) => share > params.threshold) };
      },
    };
  },
});
