import type { Chart, Layer, Outcome, Outcomes } from "@coexist/core/figures";
import { localInvasion } from "../../bh-local/invasion.js";
import { localCommunity } from "../../bh-local/local-community.js";
import { type Spread, spreadOfCoefficients } from "./niche-coefficients.js";
import { dynamicsLayers, invasionCurve, paramsAt } from "./variance-levels.js";

const VARIANCE = { title: "Variance of the niche" };

/** At one variance: the mean effects of A on itself and on B, and B's growth rate when rare. */
interface Effects {
  variance: number;
  within: number;
  between: number;
  rate: number;
  /** If every individual had the mean coefficients. */
  rateByMeans: number;
  spread: Spread;
}

export function effectsOf(outcome: Outcome): Effects[] {
  return invasionCurve(outcome).map(({ x: variance, y: rate }) => {
    const params = paramsAt(outcome, variance);
    const competition = localCommunity(params).meanCoefficients();
    const species = params.species.map((one) => ({ ...one, niche: undefined }));
    const averaged = localInvasion({ ...params, species, competition, nicheKernel: undefined });
    const [[within], [between]] = competition;
    return {
      variance,
      within,
      between,
      rate,
      rateByMeans: averaged[1].growthRate,
      spread: spreadOfCoefficients(params),
    };
  });
}

export const curveOf = (
  effects: Effects[],
  key: Exclude<keyof Effects, "spread">,
): { x: number; y: number }[] => effects.map((point) => ({ x: point.variance, y: point[key] }));

export function fig4Chart({ dynamics, variance }: Outcomes): Chart {
  const effects = effectsOf(variance);
  const coefficient = (key: "within" | "between", group: string): Layer => ({
    mark: "line",
    group,
    data: effects.map(({ variance: x, [key]: y, spread }) => ({
      x,
      y,
      low: y - spread[key],
      high: y + spread[key],
    })),
  });
  return {
    title: "Variation in niches",
    columns: 2,
    legends: { group: "Species", style: "Individuals" },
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
        title: "(b) Coefficients",
        legends: { group: "Competition" },
        x: VARIANCE,
        y: { title: "Competition coefficient" },
        layers: [
          coefficient("within", "Within a species"),
          coefficient("between", "Between species"),
        ],
      },
      {
        kind: "plot",
        title: "(c) Growth when rare",
        legends: { group: "Coefficients with" },
        x: VARIANCE,
        y: { title: "Invasion growth rate of B" },
        layers: [
          { mark: "line", group: "Means and variances", data: curveOf(effects, "rate") },
          { mark: "line", group: "Means alone", data: curveOf(effects, "rateByMeans") },
        ],
      },
    ],
  };
}
