import {
  clearlyExceeds,
  estimateMean,
  type Figure,
  formatEstimate,
  groupRows,
  type Layer,
  type Outcomes,
  type Panel,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { irregularKinds, kinds, pair } from "./experiment.js";
import {
  curveOf,
  falls,
  forKinds,
  isHumped,
  ofKind,
  overSweep,
  type Point,
  rises,
  risesWithHeterogeneity,
} from "./measures.js";
import { occupancyAxis, occupancyCurve, occupancyLayers, pairLegend } from "./panels.js";
import { otherRate, type Rate, rates, rateSweeps, ratioAxes } from "./rate-sweeps.js";

const bothPersist = ({ richness }: Row): number => Number(richness === 2);

function occupancy(outcomes: Outcomes, rate: Rate, kind: string, species: string): Point[] {
  const results = ofKind(outcomes[rate].table("results"), kind);
  return occupancyCurve(results, species, rate, otherRate(outcomes[rate], rate));
}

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

function panel(outcomes: Outcomes, rate: Rate, kind: string): Panel {
  const outcome = outcomes[rate];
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

/** Compares, replicate by replicate, how many of the extinction rates each species survives. */
function inferiorGoesFirst(results: readonly Row[]): Verdict {
  const survived = (rows: Row[], species: string): number =>
    rowsWhere(rows, { species, persists: true }).length;
  const lead = estimateMean(
    groupRows(results, "replicate").map((rows) => survived(rows, "A") - survived(rows, "B")),
  );
  return {
    holds: clearlyExceeds(lead, 0),
    measured: `A survives ${formatEstimate(lead)} more of the rates`,
  };
}

export const fig2: Figure = {
  id: "zhang2021/fig2",
  title: "Extinction, colonization and the room for coexistence",
  caption:
    "Final occupancy (mean and standard deviation) of two species on unshared networks, as extinction (top) or colonization (bottom) is varied. Both persist in most runs in the grey region.",
  scenarios: (size) => rateSweeps(size, pair),
  chart: (outcomes) => ({
    title: "Extinction, colonization and the room for coexistence",
    columns: 4,
    ...pairLegend,
    panels: rates.flatMap((rate) => kinds.map((kind) => panel(outcomes, rate, kind))),
  }),
  claims: [
    {
      claim: "The superior's occupancy falls with e/c",
      paper: "a monotonic decline",
      check: (outcomes) =>
        forKinds(kinds, (kind) => falls(occupancy(outcomes, "extinction", kind, "A"))),
    },
    {
      claim: "On irregular networks the inferior's occupancy falls with e/c",
      paper: "a monotonic decline",
      check: (outcomes) =>
        forKinds(irregularKinds, (kind) => falls(occupancy(outcomes, "extinction", kind, "B"))),
    },
    {
      claim: "As e/c rises the inferior is lost before the superior",
      paper: "the inferior goes extinct first",
      check: ({ extinction }) =>
        forKinds(kinds, (kind) => inferiorGoesFirst(ofKind(extinction.table("results"), kind))),
    },
    {
      claim: "The superior's occupancy rises with c/e",
      paper: "a monotonic increase",
      check: (outcomes) =>
        forKinds(kinds, (kind) => rises(occupancy(outcomes, "colonization", kind, "A"))),
    },
    {
      claim: "On irregular networks the inferior's occupancy is humped in c/e",
      paper: "it rises, then declines to zero",
      check: (outcomes) =>
        forKinds(irregularKinds, (kind) =>
          isHumped(occupancy(outcomes, "colonization", kind, "B")),
        ),
    },
    {
      claim: "The share of runs in which both persist, over both sweeps, rises with heterogeneity",
      paper: "the region of coexistence expands",
      check(outcomes) {
        const runs = rates.flatMap((rate) => outcomes[rate].table("runs"));
        return risesWithHeterogeneity((kind) => overSweep(ofKind(runs, kind), bothPersist));
      },
    },
  ],
};
