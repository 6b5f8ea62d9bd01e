import type { Layer, PhasePanel } from "../figures/chart.js";
import type { Row } from "../figures/figure.js";
import { pointLabel, splitBy, type StudyView, sweptAxis, sweptValue } from "./study-view.js";

const FEWEST_FOR_A_LINE = 3;
const MOST_MARKED = 12;

/** Lines along a numeric axis; points where it has few values, or words. */
export function layerAlong(data: Layer["data"], group?: string, scattered: boolean = false): Layer {
  const numeric = data.every(({ x }) => typeof x === "number");
  if (!numeric)
    return { mark: "points", group, data: data.map((datum) => ({ ...datum, x: String(datum.x) })) };
  return {
    mark: scattered || data.length < FEWEST_FOR_A_LINE ? "points" : "line",
    group,
    data: data.toSorted((a, b) => Number(a.x) - Number(b.x)),
  };
}

/** Marks the values that were run, where a line has few enough that it might suggest more. */
export function withMarkers(layers: Layer[]): Layer[] {
  const sparse = layers.filter(({ mark, data }) => mark === "line" && data.length <= MOST_MARKED);
  return [
    ...layers,
    ...sparse.map(({ group, data }): Layer => ({
      mark: "points",
      group,
      data: data.map(({ x, y }) => ({ x, y })),
    })),
  ];
}

/** A panel over the first two axes, whose cells take their value from each point's rows. */
export function phasesOver(
  rows: readonly Row[],
  [x, y]: StudyView["axes"],
  title: string,
  legend: string,
  valueOf: (rows: Row[]) => number | string,
): PhasePanel {
  const cells = splitBy(rows, (row) => pointLabel(row, [x, y])).map(([, point]) => ({
    x: sweptValue(point[0], x.path),
    y: sweptValue(point[0], y.path),
    value: valueOf(point),
  }));
  return { kind: "phases", title, x: sweptAxis(x), y: sweptAxis(y), legend, cells };
}

/** A row of cells for each species, the first at the top, along one swept path. */
export function speciesAlong(
  rows: readonly Row[],
  axis: StudyView["axes"][number],
  title: string,
  legend: string,
  valueOf: (rows: Row[]) => number | string,
): PhasePanel {
  const cells = splitBy(rows, (row) => String(row.species))
    .reverse()
    .flatMap(([y, own]) =>
      splitBy(own, (row) => pointLabel(row, [axis])).map(([, point]) => ({
        x: sweptValue(point[0], axis.path),
        y,
        value: valueOf(point),
      })),
    );
  return { kind: "phases", title, x: sweptAxis(axis), y: { title: "Species" }, legend, cells };
}
