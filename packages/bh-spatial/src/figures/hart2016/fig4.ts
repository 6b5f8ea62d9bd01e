import { type Figure, formatEstimate, type Layer, type Outcome } from "@coexist/core/figures";
import { varyingNiches } from "../../bh-local/examples.js";
import { localInvasion } from "../../bh-local/invasion.js";
import { localCommunity } from "../../bh-local/local-community.js";
import {
  dynamicsLayers,
  extremesOf,
  invasionCurve,
  levelsOf,
  paramsAt,
  slopesOf,
  variancePaths,
} from "./variance-levels.js";

const VARIANCE = { title: "Variance of the niche" };

/** At one variance: the mean effects of A on itself and on B, and B's growth rate when rare. */
interface Effects {
  variance: number;
  within: number;
  between: number;
  rate: number;
  /** If every individual had the mean coefficients. */
  rateByMeans: number;
}

function effectsOf(outcome: Outcome): Effects[] {
  return invasionCurve(outcome).map(({ x: variance, y: rate }) => {
    const params = paramsAt(outcome, variance);
    const competition = localCommunity(params).meanCoefficients();
    const species = params.species.map((one) => ({ ...one, niche: undefined }));
    const averaged = localInvasion({ ...params, species, competition, nicheKernel: undefined });
    const [[within], [between]] = competition;
    return { variance, within, between, rate, rateByMeans: averaged[1].growthRate };
  });
}

const curveOf = (effects: Effects[], key: keyof Effects): { x: number; y: number }[] =>
  effects.map((point) => ({ x: point.variance, y: point[key] }));

export const fig4: Figure = {
  id: "hart2016/fig4",
  title: "Variation in niches",
  caption:
    "When individuals differ in their niches, B recovers more slowly from rarity (a). Competition within a species weakens more than competition between species (b), and the variance of the coefficients makes up for only part of that (c).",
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
  chart({ dynamics, variance }) {
    const effects = effectsOf(variance);
    const line = (key: keyof Effects, group: string): Layer => ({
      mark: "line",
      group,
      data: curveOf(effects, key),
    });
    return {
      title: "Variation in niches",
      legends: { group: "Curve", style: "Individuals" },
      panels: [
        {
          kind: "plot",
          title: "(a) B invades A",
          x: { title: "Year" },
          y: { title: "Seed density" },
          layers: dynamicsLayers(dynamics),
        },
        {
          kind: "plot",
          title: "(b) Mean coefficients",
          x: VARIANCE,
          y: { title: "Mean competition coefficient" },
          layers: [line("within", "Within a species"), line("between", "Between species")],
        },
        {
          kind: "plot",
          title: "(c) Growth when rare",
          x: VARIANCE,
          y: { title: "Invasion growth rate of B" },
          layers: [line("rate", "Means and variances"), line("rateByMeans", "Means alone")],
        },
      ],
    };
  },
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
  ],
};
