import type { Network, PatchState } from "@coexist/core";
import {
  type Axis,
  type Layer,
  type Outcome,
  type PlotPanel,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { kinds, pair } from "./experiment.js";
import { curveOf, ofKind, type Point, withDeviation } from "./measures.js";

export const occupancyAxis: Axis = { title: "Share of patches", domain: [0, 1] };
export const pairLegend = { legends: { group: "Species (A is superior)" }, groups: ["A", "B"] };
export const kindLegend = { legends: { group: "Network" }, groups: kinds };

export function occupancyCurve(
  rows: readonly Row[],
  species: string,
  along: string,
  unit: number = 1,
): Point[] {
  return curveOf(rowsWhere(rows, { species }), along, "abundance", unit);
}

/** A line for each of the two species. */
export function occupancyLayers(rows: readonly Row[], along: string, unit: number = 1): Layer[] {
  return pair.map(({ name }) => ({
    mark: "line",
    group: name,
    data: withDeviation(occupancyCurve(rows, name, along, unit), 1),
  }));
}

export function trajectories(title: string, series: readonly Row[]): PlotPanel {
  const layers = occupancyLayers(series, "time");
  return { kind: "plot", title, x: { title: "Time step" }, y: occupancyAxis, layers };
}

/** A line of richness for each kind of network. */
export function richnessPanel(
  title: string,
  x: Axis,
  runs: readonly Row[],
  along: string,
  unit: number = 1,
): PlotPanel {
  const layers = kinds.flatMap((kind): Layer[] => {
    const data = withDeviation(curveOf(ofKind(runs, kind), along, "richness", unit));
    return data.length > 0 ? [{ mark: "line", group: kind, data }] : [];
  });
  const most = Math.max(1, ...layers.flatMap(({ data }) => data.map(({ high = 0 }) => high)));
  const y: Axis = { title: "Species that persist", domain: [0, Math.ceil(most)] };
  return { kind: "plot", title, x, y, layers };
}

/** For each species of a run that recorded its patches: its network, and where it lives. */
export function holdingsOf({
  patchState,
}: Outcome): { network: Network; holds: ArrayLike<number> }[] {
  const { space, abundance } = patchState as PatchState;
  const networks = space.kind === "network" ? space.networks : [];
  return abundance.map((holds, rank) => ({ network: networks[rank] ?? networks[0], holds }));
}
