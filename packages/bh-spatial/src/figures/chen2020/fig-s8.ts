import type { Grid } from "@coexist/core";
import {
  type Figure,
  formatEstimate,
  type MapPanel,
  type Outcome,
  type Outcomes,
  type Verdict,
} from "@coexist/core/figures";
import { allOf, exceeds, inEach, sampleMean } from "@coexist/core/internal";
import type { LatticeOptions } from "../../bh-spatial/options.js";
import { simulateLattice } from "../../bh-spatial/simulate.js";
import { mapsOf, qualityPanel } from "./maps.js";
import { chenScenario, landscapes } from "./scenarios.js";

function panels(title: string, outcome: Outcome, densest: number): MapPanel[] {
  const densityPanel = (grid: Grid, s: number): MapPanel => ({
    kind: "map",
    title: `Species ${"AB"[s]}`,
    legend: "Seeds",
    grid,
    domain: [0, densest],
  });
  const { density } = mapsOf(outcome);
  return [qualityPanel(`${title} landscape`, outcome), ...density.slice(0, 2).map(densityPanel)];
}

/** Each species' seeds in the patches above the mean quality, and in the others. */
type Census = { good: number; poor: number }[];

/** One for each replicate. The tables hold no landscapes, so the runs are made again. */
function censusesOf({ scenario: { params, seed, replicates = 1 } }: Outcome): Census[] {
  return Array.from({ length: replicates }, (_, k) => {
    const options = { ...params, seed, replicate: k + 1 } as LatticeOptions;
    const { landscape, patchAbundance } = simulateLattice(options);
    const middle = sampleMean([...landscape.values].filter(Number.isFinite)).value;
    const total = (seeds: Float64Array, counts: (quality: number) => boolean): number =>
      seeds.reduce((sum, n, cell) => (counts(landscape.values[cell]) ? sum + n : sum), 0);
    return patchAbundance.map((seeds) => ({
      good: total(seeds, (quality) => quality > middle),
      poor: total(seeds, (quality) => quality <= middle),
    }));
  });
}

/** Whether each of two shares is above a half, in both kinds of landscape. */
function bothAboveHalf(outcomes: Outcomes, sharesOf: (census: Census) => number[]): Verdict {
  return inEach(Object.keys(landscapes), (name) => {
    const shares = censusesOf(outcomes[name]).map(sharesOf);
    const [a, b] = [0, 1].map((s) => sampleMean(shares.map((pair) => pair[s])));
    const measured = `A ${formatEstimate(a)}, B ${formatEstimate(b)}`;
    return allOf([exceeds(a, 0.5), exceeds(b, 0.5)], measured);
  });
}

const paper =
  "Individuals of species 2 are more likely to inhabit patches of high quality, and those of species 1 patches of low quality";

export const figS8: Figure = {
  id: "chen2020/figS8",
  ours: true,
  title: "Where each species lives",
  caption:
    "Patch quality and each species' final density, on one scale, in one random landscape (top) and one autocorrelated landscape (bottom). The claims are judged on 50 of each.",
  scenarios: (size) =>
    Object.fromEntries(
      Object.entries(landscapes).map(([name, landscape]) => [
        name,
        chenScenario(size === "published" ? 50 : 8, { landscape }, { record: ["patches"] }),
      ]),
    ),
  chart({ random, autocorrelated }) {
    const grids = [random, autocorrelated].flatMap((outcome) => mapsOf(outcome).density);
    const densest = grids.reduce(
      (most, { values }) => values.reduce((high, n) => (n > high ? n : high), most),
      0,
    );
    return {
      title: "Where each species lives",
      panels: [
        ...panels("Random", random, densest),
        ...panels("Autocorrelated", autocorrelated, densest),
      ],
    };
  },
  claims: [
    {
      claim:
        "Most of A's seeds lie in the poorer half of the patches, and most of B's in the better",
      paper,
      check: (outcomes) =>
        bothAboveHalf(outcomes, ([a, b]) => [
          a.poor / (a.poor + a.good),
          b.good / (b.poor + b.good),
        ]),
    },
    {
      claim: "Most seeds in the poorer half of the patches are A's, and most in the better are B's",
      paper: "Another reading of the same sentence",
      basis: "ours",
      check: (outcomes) =>
        bothAboveHalf(outcomes, ([a, b]) => [
          a.poor / (a.poor + b.poor),
          b.good / (a.good + b.good),
        ]),
    },
  ],
};
