import { DormandPrince, findRoot } from "@coexist/core";
import type { Layer, Outcome, PlotPanel } from "@coexist/core/figures";
import { mutualismEquilibria } from "../../mutualism/equilibria.js";
import { type MutualismOptions, readOptions } from "../../mutualism/options.js";
import { rowsInPatch, spaced } from "../tables.js";

/** The share of pairs above which the figures count a locality as occupied. */
export const OCCUPIED = 1e-3;

/** dp/dt and dq/dt in one locality. */
export type Change = (plant: number, pair: number) => Float64Array;

export function optionsOf({ scenario }: Outcome): MutualismOptions {
  return scenario.params as MutualismOptions;
}

/** The share of pairs in a locality at the end of each run. */
export function finalPairs(outcome: Outcome, patch: number): number[] {
  return rowsInPatch(outcome, "pair", patch).map(({ abundance }) => Number(abundance));
}

/** The last locality, while the others stay full: at the stable equilibrium of one in isolation. */
export function lastLocality(outcome: Outcome): Change {
  const { rules, dynamics, landscape } = readOptions(outcome.scenario.params).localities;
  const alone = mutualismEquilibria({ ...optionsOf(outcome), dispersal: 0 }).at(-1);
  const state = Float64Array.from(alone?.patchAbundance.flat() ?? []);
  const last = landscape.count - 1;
  const visitors = dynamics.visitorsAt(state)[last];
  return (plant, pair) => {
    const change = new Float64Array(2);
    rules.change(plant, pair, visitors, last, change);
    return change;
  };
}

/** The share of lone plants at which dp/dt (`which` = 0) or dq/dt (1) is zero; NaN if none. */
export function plantsAtRest(change: Change, pair: number, which: number): number {
  const rate = (plant: number): number => change(plant, pair)[which];
  return rate(0) * rate(1) < 0 ? findRoot(rate, 0, 1) : NaN;
}

/** The path from a start, as a guide with an arrow. */
export function pathFrom(change: Change, plant: number, pair: number): Layer {
  const solver = new DormandPrince((_, [p, q], rates) => rates.set(change(p, q)), [plant, pair]);
  const data = [{ x: pair, y: plant }];
  for (const time of spaced(0.1, 60, 600)) {
    while (solver.time < time) solver.step(time);
    const [[y, x], last] = [solver.state, data[data.length - 1]];
    if (Math.hypot(x - last.x, y - last.y) > 2e-3) data.push({ x, y });
  }
  return { mark: "guide", arrow: true, data };
}

/** The plane of q and p, with both nullclines under the given layers. */
export function phasePlane(title: string, change: Change, layers: Layer[]): PlotPanel {
  const nullclines = ["Nullcline of plants", "Nullcline of pairs"].map((group, which): Layer => ({
    mark: "line",
    group,
    data: spaced(1e-4, 0.7, 281)
      .map((x) => ({ x, y: plantsAtRest(change, x, which) }))
      .filter(({ y }) => y >= 0),
  }));
  return {
    kind: "plot",
    title,
    x: { title: "Pairs q", domain: [0, 0.7] },
    y: { title: "Lone plants p", domain: [0, 0.4] },
    layers: [
      ...layers.filter(({ mark }) => mark === "guide"),
      ...nullclines,
      ...layers.filter(({ mark }) => mark !== "guide"),
    ],
  };
}
