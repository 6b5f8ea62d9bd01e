import type { Layer, PlotPanel } from "@coexist/core/figures";
import { quantileOf } from "@coexist/core/internal";
import type { Plant } from "../data/plant.js";
import { logShare } from "../regression/curves.js";
import { presencesOf } from "../regression/design.js";
import type { Sample } from "../running/plan.js";
import type { Fit } from "../running/run-fit.js";
import { aicOf, type SpeciesFit } from "../running/species-fit.js";
import { CURVES } from "../schema.js";
import { CURVE_NAMES, inGroup } from "../words/phrases.js";
import { evenlyFrom, type FitChart, paged } from "./fit-chart.js";

const MOST_POINTS = 400;
const BAND_DRAWS = 400;
const STEPS = 30;
/** With more kinds of neighbour than this, a species gets one panel for all of them. */
const MOST_KINDS = 6;

/** The posterior median and 95% band of the seeds, among neighbours in the shares of `mix`. */
function band({ curve, draws }: SpeciesFit, mix: number[], furthest: number, floor: number): Layer {
  const chosen = evenlyFrom([...draws[0].keys()], BAND_DRAWS);
  const effects = chosen.map((k) =>
    mix.reduce((sum, share, j) => sum + share * draws[j + 1][k], 0),
  );
  const data = Array.from({ length: STEPS + 1 }, (_, step) => {
    const x = furthest * (step / STEPS) ** 2;
    const seeds = Float64Array.from(chosen, (k, n) => {
      const exponent = curve === "hassell" ? draws[mix.length + 1][k] : 1;
      return draws[0][k] * Math.exp(logShare(curve, effects[n] * x, exponent));
    }).sort();
    const [low, y, high] = [0.025, 0.5, 0.975].map((share) => quantileOf(seeds, share));
    return { x, y, low: Math.max(low, floor / 10), high };
  });
  return { mark: "line", group: CURVE_NAMES[curve], data };
}

/**
 * Counts a plant's neighbours, each weighted by its effect under the best of the `fits`, such that
 * one of the `mix` counts as 1. Unweighted, many harmless neighbours would seem to belie the curve.
 */
function counterFor(fits: SpeciesFit[], names: string[], mix: number[]): (plant: Plant) => number {
  const [best] = fits.toSorted((a, b) => aicOf(a) - aicOf(b));
  const effects = names.map((_, j) => best?.summaries[j + 1].median ?? 1);
  const mean = mix.reduce((sum, share, j) => sum + share * effects[j], 0);
  const weights = new Map(names.map((name, j) => [name, effects[j] / mean]));
  return ({ neighbours }) =>
    neighbours.reduce((sum, [name, n]) => sum + n * Number(weights.get(name)), 0);
}

function panelsOf(
  { species, plants, design }: Sample,
  fits: SpeciesFit[],
  apart: boolean,
): PlotPanel[] {
  const perParent = ({ seeds, exposure }: Plant): number => seeds / exposure;
  const positive = Float64Array.from(plants, perParent).filter(Boolean).sort();
  const zero = (positive[0] ?? 1) / 2;
  const domain: [number, number] = [zero / 1.4, 1.4 * (positive.at(-1) ?? 1)];
  // With facilitation an effect can be negative, and then it is no weight.
  const weighing = fits.every(({ summaries }) => summaries.every(({ median }) => median > 0))
    ? fits
    : [];
  const panel = (title: string, axis: string, shown: Plant[], mix: number[]): PlotPanel => {
    const around = counterFor(weighing, design.neighbours, mix);
    const furthest = shown.reduce((most, plant) => Math.max(most, around(plant)), 0) || 1;
    const drawn = evenlyFrom(shown, MOST_POINTS);
    const points = (barren: boolean): Layer => ({
      mark: "points",
      style: positive.length === plants.length ? undefined : barren ? "no seeds" : "seeds",
      data: drawn
        .filter(({ seeds }) => (seeds === 0) === barren)
        .map((plant) => ({ x: around(plant), y: perParent(plant) || zero })),
    });
    const dots = [points(false), points(true)].filter(({ style }, k) => style || k === 0);
    return {
      kind: "plot",
      title,
      note: fits.length === 0 ? "not fitted" : undefined,
      x: { title: axis },
      y: { title: "Seeds", scale: "log", domain },
      layers: [...dots, ...fits.map((fit) => band(fit, mix, furthest, domain[0]))],
    };
  };
  const { neighbours } = design;
  if (apart && neighbours.length > 0) {
    return neighbours.map((name) =>
      panel(
        `${species} among ${name}`,
        `Plants of ${name}`,
        plants.filter((plant) => plant.neighbours.every(([other]) => other === name)),
        neighbours.map((other) => Number(other === name)),
      ),
    );
  }
  const totals = presencesOf(design).map(({ rows, typical }) => rows * typical);
  const all = totals.reduce((sum, total) => sum + total, 0);
  return [
    panel(
      species,
      weighing.length > 0 ? "Neighbours, weighted by their effect" : "Neighbours",
      plants,
      totals.map((total) => total / all),
    ),
  ];
}

/** The data of one group, with each fitted curve and its band. */
export function curvesCharts({ plan, fits }: Fit, group: string, name: string): FitChart[] {
  const samples = plan.samples.filter((sample) => sample.group === group);
  const kinds = plan.neighbours.length;
  const apart =
    kinds <= MOST_KINDS &&
    samples.every(({ plants }) => plants.every(({ neighbours }) => neighbours.length <= 1));
  const panels = samples.flatMap((sample) =>
    panelsOf(
      sample,
      fits.filter((fit) => fit.sample === sample),
      apart,
    ).map((panel) => ({ ...panel, focal: sample.species })),
  );
  const hasZeros = panels.some(({ layers }) => layers.some(({ style }) => style === "no seeds"));
  return paged({
    name,
    title: `Seeds and neighbours${inGroup(plan, group)}`,
    caption: [
      `Each point is a plant. Lines are the fitted ${plan.errors === "lognormal" ? "median" : "mean"}, and bands hold it with a probability of 0.95.`,
      apart
        ? ""
        : "They are drawn for the average mix of each species' neighbours. Where neighbours are weighted, one with twice the average effect counts as two.",
      hasZeros ? "Plants without seeds stand at the foot of the axis." : "",
      samples.some(({ design }) => design.rows > MOST_POINTS)
        ? `A panel shows at most ${MOST_POINTS} plants.`
        : "",
    ]
      .filter(Boolean)
      .join(" "),
    // A row of panels, or two, for each focal species.
    columns: apart ? (kinds > 5 ? kinds / 2 : Math.max(2, kinds)) : undefined,
    groups: CURVES.map((curve) => CURVE_NAMES[curve]),
    legends: { group: "Curve", style: "Plants with" },
    panels,
  });
}
