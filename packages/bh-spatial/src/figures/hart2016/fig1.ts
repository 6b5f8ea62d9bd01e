import { meanOf, quadratureRule, type Varying } from "@coexist/core";
import {
  clearlyExceeds,
  columnOf,
  type Datum,
  type Estimate,
  estimateMean,
  type Figure,
  formatEstimate,
  type Layer,
  type Outcome,
  type PlotPanel,
} from "@coexist/core/figures";
import { symmetricBeta } from "../../bh-local/examples.js";
import { localCommunity } from "../../bh-local/local-community.js";
import type { LocalOptions } from "../../bh-local/options.js";
import { readOptions, type StochasticOptions } from "../../bh-stochastic/options.js";
import { atExtremes, evenly, levelsOf, paramsAt, variancePaths } from "./variance-levels.js";

const SPECIES = ["A", "B"];
const SEEDS = { title: "Seeds per seed" };

/** How one species' seed production depends on the trait that varies. */
interface Response {
  trait: Varying;
  seedsAt(value: number): number;
}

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

/** The probability density of seed production, from the quadrature rule of the trait. */
function seedDensity({ trait, seedsAt }: Response): Datum[] {
  const { nodes, weights } = quadratureRule(trait, 3);
  const kept = [...nodes.keys()].filter((k) => weights[k] > 2e-5);
  const seeds = kept.map((k) => seedsAt(nodes[k]));
  return kept
    .slice(1, -1)
    .map((k, at) => ({
      x: seeds[at + 1],
      y: (2 * weights[k]) / Math.abs(seeds[at + 2] - seeds[at]),
    }))
    .filter(({ y }) => y < Infinity);
}

function panels(
  outcome: Outcome,
  responseOf: typeof fecundityResponse,
  [curveTitle, spreadTitle, traitTitle]: string[],
): PlotPanel[] {
  const [, variance] = atExtremes(levelsOf(outcome, "results"), (level) => level.variance);
  const responses = SPECIES.map((_, i) => responseOf(outcome, variance, i));
  const means = responses.map(({ trait }) => meanOf(trait));
  const curves = responses.flatMap(({ trait, seedsAt }, i): Layer[] => {
    const at = (x: number): Datum => ({ x, y: seedsAt(x) });
    const { nodes, weights } = quadratureRule(trait, 3);
    return [
      { mark: "guide", data: evenly(0.4 * Math.min(...means), 1.3 * Math.max(...means)).map(at) },
      {
        mark: "line",
        group: SPECIES[i],
        data: [...nodes].filter((_, k) => weights[k] > 1e-3).map(at),
      },
      { mark: "points", group: SPECIES[i], data: [at(means[i])] },
    ];
  });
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

/** The seeds that variation adds to a species' crop. */
function gain(outcome: Outcome, species: string): Estimate {
  const [without, withIt] = atExtremes(levelsOf(outcome, "results", { species }), ({ rows }) =>
    estimateMean(columnOf(rows, "abundance")),
  );
  const standardError = Math.hypot(withIt.standardError, without.standardError);
  return { value: withIt.value - without.value, standardError };
}

export const fig1: Figure = {
  id: "hart2016/fig1",
  title: "Linear and nonlinear averaging",
  caption:
    "Seed production at a fixed density of competitors. It is a straight line in fecundity (a), so differences among individuals cancel. It is convex in sensitivity (b), so they skew it upward and raise its mean. On the left, a point is a species' mean and a coloured stretch the range of its individuals.",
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
        "(a) Linear in fecundity",
        "(a) Spread among individuals",
        "Fecundity, λ",
      ]),
      ...panels(sensitivity, sensitivityResponse, [
        "(b) Convex in sensitivity",
        "(b) Spread among individuals",
        "Sensitivity, r",
      ]),
    ],
  }),
  claims: [
    {
      claim: "Variation in fecundity leaves mean seed production unchanged",
      paper: "No net change in either species",
      check({ fecundity }) {
        const gains = SPECIES.map((species) => gain(fecundity, species));
        const changed = gains.some((one) => clearlyExceeds(one, 0) || clearlyExceeds(0, one));
        const [a, b] = gains.map((one) => formatEstimate(one, 2));
        return { holds: !changed, measured: `A gains ${a} seeds and B ${b}` };
      },
    },
    {
      claim: "Variation in sensitivity raises seed production, most in the less sensitive species",
      paper: "Both species gain, the superior more",
      check({ sensitivity }) {
        const [a, b] = SPECIES.map((species) => gain(sensitivity, species).value);
        const measured = `A gains ${formatEstimate(a)} seeds and B ${formatEstimate(b)}`;
        return { holds: a > b && b > 0, measured };
      },
    },
  ],
};
