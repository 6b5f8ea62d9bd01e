import type { Scenario } from "@coexist/core";
import { columnOf, type Figure, formatEstimate } from "@coexist/core/figures";
import { allOf, exceeds, fallsAlong, liesWithin, sampleMean } from "@coexist/core/internal";
import { lateArrival } from "../../bh-stochastic/examples.js";
import { fig5Chart } from "./fig5-chart.js";
import {
  deterministicCourse,
  INVADER_SEEDS,
  invasionSuccess,
  medianCourse,
  simulatedLoss,
} from "./fig5-measures.js";
import { atExtremes, levelsOf, variancePaths } from "./variance-levels.js";

/** The resident's mean counts as little affected within this share of its value. */
const LITTLE = 0.02;

export const fig5: Figure = {
  id: "hart2016/fig5",
  title: "Variation among whole individuals",
  caption:
    "Chance costs a population more growth the rarer it is (a). Variation in fecundity hardly moves an abundant resident (b), but it slows an invader that starts from two seeds (c) and makes it fail more often (d). Bands and bars are two standard errors.",
  scenarios(size) {
    const runs = (
      published: number,
      quick: number,
      variances: number[],
    ): Omit<Scenario, "params"> => ({
      model: "bh-stochastic",
      seed: 1,
      replicates: size === "quick" ? quick : published,
      sweep: { [variancePaths.sharedFecundity]: variances },
    });
    const rare = runs(20_000, 400, [0, 0.9]);
    const alone = [
      { name: "A", initial: 250 },
      { name: "B", initial: 0 },
    ];
    return {
      rare: {
        ...rare,
        // As in equation 7, the invader does not compete with itself.
        params: {
          ...lateArrival(0.9, 0, 1),
          competition: [
            [0.008, 0.004],
            [0.004, 0],
          ],
        },
        sweep: { ...rare.sweep, [INVADER_SEEDS]: [2, 4, 8, 16, 32, 50] },
      },
      resident: {
        ...runs(100_000, 2000, [0, 5]),
        params: { ...lateArrival(5, 0, 30), species: alone },
      },
      course: { ...runs(10_000, 500, [0, 5]), params: lateArrival(5, 10, 20), record: ["series"] },
      success: { ...runs(100_000, 800, [0, 1, 2, 3, 4, 5]), params: lateArrival(5, 30, 60) },
    };
  },
  chart: fig5Chart,
  claims: [
    {
      claim: "Chance lowers an invader's growth, and less so as it becomes common",
      paper: "A negative effect that declines with population size",
      check({ rare }) {
        const levels = levelsOf(rare, "results", { species: "B" });
        const [, losses] = atExtremes(levels, (level) => simulatedLoss(rare, level));
        const decline = fallsAlong(losses);
        const measured = `the growth factor's loss, by number of seeds: ${decline.measured}`;
        return allOf([decline, exceeds(losses[0], 0)], measured);
      },
    },
    {
      claim: `Variation moves an abundant resident's mean by less than ${100 * LITTLE}%`,
      paper: "Relatively unaffected",
      check({ resident }) {
        const [without, withIt] = atExtremes(
          levelsOf(resident, "results", { species: "A" }),
          ({ rows }) => sampleMean(columnOf(rows, "abundance")),
        );
        return liesWithin(
          withIt,
          without,
          LITTLE * without.value,
          `mean from ${formatEstimate(without, 5)} to ${formatEstimate(withIt, 5)}; standard deviation from ${formatEstimate(without.deviation)} to ${formatEstimate(withIt.deviation)}`,
        );
      },
    },
    {
      claim: "The median invader lags behind the deterministic one, and further with variation",
      paper: "Chance lowers the median course, and variation lowers it more",
      check({ course }) {
        const [without, withIt] = atExtremes(
          levelsOf(course, "series", { species: "B" }),
          ({ rows }) => {
            const medians = medianCourse(course, rows);
            return medians[Math.floor(medians.length / 2)];
          },
        );
        const expected = deterministicCourse(course, without.x)[without.x];
        return allOf(
          [exceeds(expected, without), exceeds(without, withIt)],
          `after ${without.x} years: ${formatEstimate(expected)} seeds deterministic, ${formatEstimate(without)} without variation, ${formatEstimate(withIt)} with`,
        );
      },
    },
    {
      claim: "More variation in fecundity makes fewer invasions succeed",
      paper: "Fewer invaders reach half of their equilibrium",
      check: ({ success }) => fallsAlong(invasionSuccess(success)),
    },
  ],
};
