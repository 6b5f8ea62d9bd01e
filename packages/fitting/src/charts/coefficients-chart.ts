import type { Datum, Layer, PlotPanel } from "@coexist/core/figures";
import { groupBy } from "../data/plant.js";
import { parametersOf } from "../regression/parameters.js";
import type { Fit } from "../running/run-fit.js";
import type { SpeciesFit } from "../running/species-fit.js";
import type { Curve } from "../schema.js";
import { CURVE_NAMES } from "../words/phrases.js";
import { type FitChart, paged } from "./fit-chart.js";

/** One curve's coefficients with their intervals, the groups side by side. */
export function coefficientsCharts(
  { plan, fits }: Fit,
  curve: Curve,
  groups: string[],
): FitChart[] {
  const own = fits.filter((fit) => fit.curve === curve && groups.includes(fit.sample.group));
  const datum = ({ summaries }: SpeciesFit, k: number, x: string): Datum => {
    const { median, low, high } = summaries[k];
    return { x, y: median, low, high };
  };
  const layers = (chosen: SpeciesFit[], data: (fit: SpeciesFit) => Datum[]): Layer[] =>
    [...groupBy(chosen, ({ sample }) => sample.group)].map(([group, members]) => ({
      mark: "points",
      group: plan.by === undefined ? undefined : group,
      data: members.flatMap(data),
    }));
  const ofEach = (kind: "fecundity" | "exponent", title: string, axis: string): PlotPanel => ({
    kind: "plot",
    title,
    x: { title: "Species" },
    y: { title: axis, scale: "log" },
    layers: layers(own, (fit) => [
      datum(fit, parametersOf(fit.sample.design, curve).indexOf(kind), fit.sample.species),
    ]),
  });
  const crowded = own.filter(({ sample }) => sample.design.neighbours.length > 0);
  const effects = [...groupBy(crowded, ({ sample }) => sample.species)].map(
    ([species, members]): PlotPanel => ({
      kind: "plot",
      title: `Effects on ${species}`,
      x: { title: "Neighbour" },
      y: { title: "α, for each neighbour", scale: plan.facilitation ? "linear" : "log" },
      layers: layers(members, (fit) =>
        fit.sample.design.neighbours.map((name, j) => datum(fit, j + 1, name)),
      ),
    }),
  );
  return paged({
    name: `coefficients-${curve}`,
    title: `Coefficients of the ${CURVE_NAMES[curve]} curve`,
    caption: "Posterior medians, with intervals that hold each value with a probability of 0.95.",
    groups,
    legends: { group: plan.by },
    panels: [
      ofEach("fecundity", "Fecundity", "λ, seeds of a plant alone"),
      ...(curve === "hassell" ? [ofEach("exponent", "Exponent", "b")] : []),
      ...effects,
    ],
  });
}
