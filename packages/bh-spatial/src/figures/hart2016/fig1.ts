import { meanOf } from "@coexist/core";
import {
  columnOf,
  type Figure,
  formatEstimate,
  type Layer,
  type Outcome,
  type PlotPanel,
} from "@coexist/core/figures";
import { gapBetween, inEach, liesWithin, type Measure, sampleMean } from "@coexist/core/internal";
import { symmetricBeta } from "../../bh-local/examples.js";
import { localCommunity } from "../../bh-local/local-community.js";
import type { LocalOptions } from "../../bh-local/options.js";
import { readOptions, type StochasticOptions } from "../../bh-stochastic/options.js";
import { atMean, type Response, seedDensity, stretchOf } from "../seed-response.js";
import { atExtremes, evenly, levelsOf, paramsAt, variancePaths } from "./variance-levels.js";

const SPECIES = ["A", "B"];
const SEEDS = { title: "Seeds per seed" };

function fecundityResponse(outcome: Outcome, variance: number, i: number): Response {
  const params = paramsAt<StochasticOptions>(outcome, variance);
  const seedsAt = (fecundity: number): number => {
    const species = params.species.with(i, { ...params.species[i], fecundity });
    const community = readOptions({ ...params, species }).patch.meanField();
    return community.growthFactors(community.initial)[i];
  };
  return { trait: params.species[i].fecundity ?? NaN, seedsAt };
}

function sensitivityResponse(outcome: Outcome, variance: number, i: number): Response {
  const params = paramsAt<LocalOptions>(outcome, variance);
  const densities = params.species.map(({ initial }) => initial ?? params.initial ?? NaN);
  const seedsAt = (sensitivity: number): number => {
    const species = params.species.with(i, { ...params.species[i], sensitivity });
    return localCommunity({ ...params, species }).growthFactors(densities)[i];
  };
  return { trait: params.species[i].sensitivity ?? NaN, seedsAt };
}

function panels(
  outcome: Outcome,
  responseOf: typeof fecundityResponse,
  [curveTitle, spreadTitle, traitTitle]: string[],
): PlotPanel[] {
  const [, variance] = atExtremes(levelsOf(outcome, "results"), (level) => level.variance);
  const responses = SPECIES.map((_, i) => responseOf(outcome, variance, i));
  const means = responses.map(({ trait }) => meanOf(trait));
  const range = evenly(0.4 * Math.min(...means), 1.3 * Math.max(...means));
  const curves = responses.flatMap((response, i): Layer[] => [
    { mark: "guide", data: range.map((x) => ({ x, y: response.seedsAt(x) })) },
    { mark: "line", group: SPECIES[i], data: stretchOf(response) },
    { mark: "points", group: SPECIES[i], data: [atMean(response)] },
  ]);
  const spreads = responses.map((response, i): Layer => ({
    mark: "line",
    group: SPECIES[i],
    data: seedDensity(response),
  }));
  return [
    { kind: "plot", title: curveTitle, x: { title: traitTitle }, y: SEEDS, layers: curves },
    {
      kind: "plot",
      title: spreadTitle,
      x: SEEDS,
      y: { title: "Probability density" },
      layers: spreads,
    },
  ];
}

/** A species' mean crop, without and with variation. */
function crops(outcome: Outcome, species: string): [Measure, Measure] {
  return atExtremes(levelsOf(outcome, "results", { species }), ({ rows }) =>
    sampleMean(columnOf(rows, "abundance")),
  );
}

export const fig1: Figure = {
  id: "hart2016/fig1",
  title: "Linear and nonlinear averaging",
  caption:
    "Seed production at a fixed density of competitors. It is a straight line in fecundity (a), so differences among individuals cancel (b). It is convex in sensitivity (c), so they skew it upward and raise its mean (d). On the left, a point is a species' mean and a coloured stretch the range of its individuals.",
  scenarios: (size) => ({
    fecundity: {
      model: "bh-stochastic",
      seed: 1,
      replicates: size === "quick" ? 2000 : 20_000,
      params: {
        steps: 1,
        initial: 50,
        species: [
          { name: "A", fecundity: { distribution: "gamma", mean: 4.5, variance: 0.09 } },
          { name: "B", fecundity: { distribution: "gamma", mean: 2.5, variance: 0.09 } },
        ],
        competition: [
          [0.012, 0.006],
          [0.006, 0.012],
        ],
      },
      sweep: { [variancePaths.fecundity]: [0, 0.09] },
    },
    sensitivity: {
      model: "bh-local",
      seed: 1,
      params: {
        steps: 1,
        fecundity: 3,
        initial: 165,
        species: [
          { name: "A", sensitivity: symmetricBeta(0.008, 0.0079, 1.7e-6) },
          { name: "B", sensitivity: symmetricBeta(0.015, 0.0079, 1.7e-6) },
        ],
      },
      sweep: { [variancePaths.sensitivity]: [0, 1.7e-6] },
    },
  }),
  chart: ({ fecundity, sensitivity }) => ({
    title: "Linear and nonlinear averaging",
    columns: 2,
    legends: { group: "Species" },
    panels: [
      ...panels(fecundity, fecundityResponse, [
        "Linear in fecundity",
        "Individuals that differ in fecundity",
        "Fecundity, λ",
      ]),
      ...panels(sensitivity, sensitivityResponse, [
        "Convex in sensitivity",
        "Individuals that differ in sensitivity",
        "Sensitivity, r",
      ]),
    ],
  }),
  claims: [
    {
      claim: "Variation in fecundity leaves mean seed production unchanged, within 1%",
      paper: "No net change in either species",
      check: ({ fecundity }) =>
        inEach(SPECIES, (species) => {
          const [without, withIt] = crops(fecundity, species);
          const measured = `gains ${formatEstimate(gapBetween(withIt, without), 2)} on ${formatEstimate(without.value)} seeds`;
          return liesWithin(withIt, without, 0.01 * without.value, measured);
        }),
    },
    {
      claim: "Variation in sensitivity raises seed production, most in the less sensitive species",
      paper: "Both species gain, the superior more",
      check({ sensitivity }) {
        const [a, b] = SPECIES.map((species) => crops(sensitivity, species)).map(
          ([without, withIt]) => withIt.value - without.value,
        );
        const measured = `A gains ${formatEstimate(a)} seeds and B ${formatEstimate(b)}`;
        return { holds: a > b && b > 0, measured };
      },
    },
  ],
};
