import {
  clearlyExceeds,
  type Estimate,
  estimateMean,
  type Figure,
  formatEstimate,
  type MapPanel,
  type Outcome,
} from "@coexist/core/figures";
import { mapsOf, qualityPanel } from "./maps.js";
import { chenScenario, landscapes } from "./scenarios.js";

function panels(letters: string, title: string, outcome: Outcome): MapPanel[] {
  return [
    qualityPanel(`(${letters[0]}) ${title} landscape`, outcome),
    ...mapsOf(outcome)
      .density.slice(0, 2)
      .map((grid, s): MapPanel => ({
        kind: "map",
        title: `(${letters[s + 1]}) Species ${"AB"[s]}`,
        legend: `Seeds of ${"AB"[s]}`,
        grid,
      })),
  ];
}

/** B's share of the seeds in the patches above, and in those below, the mean quality. */
function sharesOfB(outcome: Outcome): Estimate[] {
  const { quality, density } = mapsOf(outcome);
  const patches = [...quality.values]
    .map((h, cell) => ({
      h,
      share: density[1].values[cell] / (density[0].values[cell] + density[1].values[cell]),
    }))
    .filter(({ share }) => !Number.isNaN(share));
  const middle = estimateMean(patches.map(({ h }) => h)).value;
  return [true, false].map((good) =>
    estimateMean(patches.filter(({ h }) => h > middle === good).map(({ share }) => share)),
  );
}

export const figS8: Figure = {
  id: "chen2020/figS8",
  title: "Where each species lives",
  caption:
    "Patch quality and each species' final density in one random landscape (top) and one autocorrelated landscape (bottom).",
  scenarios: () =>
    Object.fromEntries(
      Object.entries(landscapes).map(([name, landscape]) => [
        name,
        chenScenario(1, { landscape }, { record: ["patches"] }),
      ]),
    ),
  chart: ({ random, autocorrelated }) => ({
    title: "Where each species lives",
    panels: [
      ...panels("abc", "Random", random),
      ...panels("def", "Autocorrelated", autocorrelated),
    ],
  }),
  claims: Object.keys(landscapes).map((name) => ({
    claim: `B holds the good patches and A the poor ones (${name} landscape)`,
    paper:
      "Species 2 is found mostly in patches of high quality, species 1 in those of low quality",
    check(outcomes) {
      const [good, poor] = sharesOfB(outcomes[name]);
      return {
        holds: clearlyExceeds(good, 0.5) && clearlyExceeds(0.5, poor),
        measured: `B's share of the seeds, with the error between patches: ${formatEstimate(good)} above the mean quality, ${formatEstimate(poor)} below it`,
      };
    },
  })),
};
