import type { Layer, Outcomes, Panel, Row } from "@coexist/core/figures";
import { curveOf, ofKind } from "./measures.js";
import { occupancyAxis, occupancyLayers } from "./panels.js";
import { otherRate, type Rate, ratioAxes, steadiest } from "./rate-sweeps.js";

export const bothPersist = ({ richness }: Row): number => Number(richness === 2);

/** Grey where both persist in most runs, out to halfway to the next value. */
function coexistenceRegions(runs: readonly Row[], rate: Rate, unit: number): Layer[] {
  const marked = runs.map((run) => ({ ...run, both: bothPersist(run) }));
  const curve = curveOf(marked, rate, "both", unit);
  const halfway = (from: number, to: number): number =>
    Math.sqrt(curve[from].x * (curve[to] ?? curve[from]).x);
  const inside = (index: number): boolean => curve[index]?.value > 0.5;
  return curve.flatMap((_, start): Layer[] => {
    if (!inside(start) || inside(start - 1)) return [];
    let end = start;
    while (inside(end + 1)) end++;
    const edges = [halfway(start, start - 1), halfway(end, end + 1)];
    return [{ mark: "region", data: edges.map((x) => ({ x, y: 0, low: 0, high: 1 })) }];
  });
}

export function ratePanel(outcomes: Outcomes, rate: Rate, kind: string): Panel {
  const outcome = outcomes[steadiest(rate, kind)];
  const unit = otherRate(outcome, rate);
  return {
    kind: "plot",
    title: `${rate === "extinction" ? "Varying e" : "Varying c"}, ${kind}`,
    x: ratioAxes[rate],
    y: occupancyAxis,
    layers: [
      ...coexistenceRegions(ofKind(outcome.table("runs"), kind), rate, unit),
      ...occupancyLayers(ofKind(outcome.table("results"), kind), rate, unit),
    ],
  };
}
