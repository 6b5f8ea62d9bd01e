import { type Figure, formatEstimate } from "@coexist/core/figures";
import { varyingNiches } from "../../bh-local/examples.js";
import { curveOf, effectsOf, fig4Chart } from "./fig4-chart.js";
import { extremesOf, invasionCurve, levelsOf, slopesOf, variancePaths } from "./variance-levels.js";

export const fig4: Figure = {
  id: "hart2016/fig4",
  title: "Variation in niches",
  caption:
    "When individuals differ in their niches, B recovers more slowly from rarity (a). Competition within a species weakens more than competition between species (b: the mean, and one standard deviation among individuals), and the variance of the coefficients makes up for only part of that (c).",
  scenarios(size) {
    const base = { model: "bh-local", seed: 1, params: varyingNiches(0.25) };
    const range = { from: 0, to: 1, count: size === "quick" ? 21 : 101 };
    return {
      dynamics: {
        ...base,
        sweep: { [variancePaths.niche]: [0, 0.25] },
        record: ["series"],
        analyses: ["invasion"],
      },
      variance: { ...base, sweep: { [variancePaths.niche]: range }, analyses: ["invasion"] },
    };
  },
  chart: fig4Chart,
  claims: [
    {
      claim: "Niche variation slows an invader's recovery",
      paper: "A lower growth rate when rare",
      check({ dynamics, variance }) {
        const rates = extremesOf(levelsOf(dynamics, "invasion", { species: "B" }), "growth_rate");
        const factors = rates.map((rate) => formatEstimate(Math.exp(rate), 4));
        const slopes = slopesOf(invasionCurve(variance));
        const falling = slopes.filter((slope) => slope < 0).length;
        return {
          holds: rates[1] < rates[0] && falling === slopes.length,
          measured: `growth factor from ${factors.join(" to ")}; falling in ${falling} of ${slopes.length} intervals of variance`,
        };
      },
    },
    {
      claim: "Niche variation weakens competition within species more than between them",
      paper: "The ratio of the mean coefficients declines",
      check({ variance }) {
        const effects = effectsOf(variance);
        const ratios = effects.map(({ variance: x, within, between }) => ({
          x,
          y: within / between,
        }));
        const slopes = [...slopesOf(curveOf(effects, "within")), ...slopesOf(ratios)];
        const ends = [0, -1].map((end) => formatEstimate(ratios.at(end)?.y ?? NaN));
        return {
          holds: slopes.length > 0 && slopes.every((slope) => slope < 0),
          measured: `within over between goes from ${ends.join(" to ")}`,
        };
      },
    },
    {
      claim: "Variance in the coefficients offsets part of the loss from their changed means",
      paper: "Partly offset",
      check({ dynamics, variance }) {
        const [none, ...varying] = effectsOf(variance);
        const offset = varying.filter(
          ({ rate, rateByMeans }) => rateByMeans < rate && rate < none.rate,
        );
        const { rate = NaN, rateByMeans = NaN } = effectsOf(dynamics).at(-1) ?? {};
        const [both, means] = [rate, rateByMeans].map((x) => formatEstimate(Math.exp(x), 4));
        return {
          holds: offset.length > 0 && offset.length === varying.length,
          measured: `growth factor ${both}, or ${means} from the means alone; partly offset at ${offset.length} of ${varying.length} variances`,
        };
      },
    },
    {
      claim:
        "Niches make an individual's two coefficients vary together: where one is low, the other is high",
      paper: "The paper says that they are correlated, and gives no sign beyond one example",
      basis: "ours",
      check({ variance }) {
        const values = effectsOf(variance)
          .slice(1)
          .map(({ spread }) => spread.correlation);
        const range = [Math.min(...values), Math.max(...values)].map((x) => formatEstimate(x));
        return {
          holds: values.length > 0 && values.every((value) => value < 0),
          measured: `correlation from ${range.join(" to ")}`,
        };
      },
    },
    {
      claim: "Individuals differ more in how they feel the other species than their own",
      paper:
        "Niche variation causes more variation in interspecific than in intraspecific coefficients",
      check({ variance }) {
        const ratios = effectsOf(variance)
          .slice(1)
          .map(({ spread }) => spread.between / spread.within);
        const range = [Math.min(...ratios), Math.max(...ratios)].map((x) => formatEstimate(x));
        return {
          holds: ratios.length > 0 && ratios.every((ratio) => ratio > 1),
          measured: `the standard deviations' ratio is from ${range.join(" to ")}`,
        };
      },
    },
  ],
};
