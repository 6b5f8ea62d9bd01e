import type { Axis, Datum, Layer, PlotPanel } from "@coexist/core/figures";
import { groupBy } from "../data/plant.js";
import { type ParameterKind, parametersOf } from "../regression/parameters.js";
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
  const axisFor = (kind: ParameterKind, title: string): Axis => {
    const spans = own.flatMap(({ sample, summaries }) =>
      parametersOf(sample.design, curve).flatMap((one, k) => (one === kind ? summaries[k] : [])),
    );
    const low = spans.reduce((least, span) => Math.min(least, span.low), Infinity);
    const high = spans.reduce((most, span) => Math.max(most, span.high), -Infinity);
    if (kind === "competition" && plan.facilitation) return { title };
    return { title, scale: "log", domain: [low / 1.2, high * 1.2] };
  };
  const ofEach = (kind: "fecundity" | "exponent", title: string, axis: string): PlotPanel => ({
    kind: "plot",
    title,
    x: { title: "Species" },
    y: axisFor(kind, axis),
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
      y: axisFor("competition", "α, for each neighbour"),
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
