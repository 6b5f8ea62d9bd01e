import { type Figure, formatEstimate, type Layer, type Outcome } from "@coexist/core/figures";
import { varyingCoefficients } from "../../bh-local/examples.js";
import { localCommunity } from "../../bh-local/local-community.js";
import {
  atExtremes,
  dynamicsLayers,
  evenly,
  extremesOf,
  levelsOf,
  paramsAt,
  variancePaths,
} from "./variance-levels.js";

/** Panel a holds the resident at this density, and the invader at none. */
const DENSITIES = [350, 0];

/** The two species' seed production at those densities, without and with variation. */
function seedProduction(outcome: Outcome): [number[], number[]] {
  return atExtremes(levelsOf(outcome, "results"), ({ variance }) =>
    localCommunity(paramsAt(outcome, variance)).growthFactors(DENSITIES),
  );
}

function responseLayers(outcome: Outcome): Layer[] {
  const params = paramsAt(outcome, 0);
  const felt = localCommunity(params)
    .meanCoefficients()
    .map(([byResident]) => byResident);
  const seedsAt = (alpha: number): number => {
    const competition = felt.map(() => [alpha, alpha]);
    return localCommunity({ ...params, competition }).growthFactors(DENSITIES)[0];
  };
  const curve = evenly(0, 1.7 * Math.max(0, ...felt)).map((x) => ({ x, y: seedsAt(x) }));
  const [, varying] = seedProduction(outcome);
  const means = ["resident", "invader"].map((role, i): Layer => ({
    mark: "points",
    group: "AB"[i],
    data: [{ x: felt[i], y: varying[i], label: `${role}, with variation` }],
  }));
  return [{ mark: "guide", data: curve }, ...means];
}

export const fig3: Figure = {
  id: "hart2016/fig3",
  title: "Variation in competition coefficients",
  caption:
    "Seed production curves most where the coefficient is small (a, among 350 residents), so variation lifts the invader B further above the curve than the resident A. B recovers faster, although A is more abundant (b).",
  scenarios() {
    const params = varyingCoefficients(5e-6);
    const base = { model: "bh-local", seed: 1, sweep: { [variancePaths.competition]: [0, 5e-6] } };
    const species = [{ name: "A" }, { name: "B", initial: 0 }];
    return {
      invasion: { ...base, params, record: ["series"], analyses: ["invasion"] },
      "resident-alone": { ...base, params: { ...params, species } },
    };
  },
  chart: ({ invasion }) => ({
    title: "Variation in competition coefficients",
    legends: { group: "Species", style: "Individuals" },
    panels: [
      {
        kind: "plot",
        title: "(a) Seed production",
        x: { title: "Competition coefficient, α" },
        y: { title: "Seeds per seed" },
        layers: responseLayers(invasion),
      },
      {
        kind: "plot",
        title: "(b) B invades A",
        x: { title: "Year" },
        y: { title: "Seed density" },
        layers: dynamicsLayers(invasion),
      },
    ],
  }),
  claims: [
    {
      claim: "Variation adds more seeds to the species that feels the smaller coefficient",
      paper: "The invader gains more than the resident",
      check({ invasion }) {
        const [without, withIt] = seedProduction(invasion);
        const [resident, invader] = withIt.map((seeds, i) => seeds - without[i]);
        return {
          holds: invader > resident && resident > 0,
          measured: `the invader gains ${formatEstimate(invader)} seeds per seed and the resident ${formatEstimate(resident)}`,
        };
      },
    },
    {
      claim: "Variation raises the resident's equilibrium density",
      paper: "Higher with variation",
      check({ "resident-alone": alone }) {
        const [without, withIt] = extremesOf(
          levelsOf(alone, "results", { species: "A" }),
          "abundance",
        );
        const measured = `from ${formatEstimate(without)} to ${formatEstimate(withIt)}`;
        return { holds: withIt > without, measured };
      },
    },
    {
      claim: "Variation raises the invader's growth when rare, and so strengthens coexistence",
      paper: "A higher invasion growth rate",
      check({ invasion }) {
        const rates = extremesOf(levelsOf(invasion, "invasion", { species: "B" }), "growth_rate");
        const factors = rates.map((rate) => formatEstimate(Math.exp(rate), 4));
        const measured = `growth factor from ${factors.join(" to ")}`;
        return { holds: rates[1] > rates[0] && rates[1] > 0, measured };
      },
    },
  ],
};
