import {
  type Figure,
  formatEstimate,
  groupRows,
  type Outcomes,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import {
  allOf,
  exceeds,
  fallsAlong,
  formatPoint,
  gapBetween,
  inEach,
  isHumped,
  liesWithin,
  risesAlong,
  sampleMean,
} from "@coexist/core/internal";
import { irregularKinds, kinds, pair } from "./experiment.js";
import { bothPersist, ratePanel } from "./fig2-panel.js";
import { ofKind, overReplicates, type Point, risesWithHeterogeneity } from "./measures.js";
import { occupancyCurve, pairLegend } from "./panels.js";
import { otherRate, type Rate, rates, rateSweeps, steadiest } from "./rate-sweeps.js";

/** A share of the patches that would not show in the paper's figure. */
const NEXT_TO_NONE = 0.02;

function occupancy(outcomes: Outcomes, rate: Rate, kind: string, species: string): Point[] {
  const results = ofKind(outcomes[steadiest(rate, kind)].table("results"), kind);
  return occupancyCurve(results, species, rate, otherRate(outcomes[rate], rate));
}

/** Compares, replicate by replicate, how many of the extinction rates each species survives. */
function inferiorGoesFirst(results: readonly Row[]): Verdict {
  const survived = (rows: Row[], species: string): number =>
    rowsWhere(rows, { species, persists: true }).length;
  const lead = sampleMean(
    groupRows(results, "replicate").map((rows) => survived(rows, "A") - survived(rows, "B")),
  );
  return exceeds(lead, 0, `A survives ${formatEstimate(lead)} more of the rates`);
}

export const fig2: Figure = {
  id: "zhang2021/fig2",
  title: "Extinction, colonization and the room for coexistence",
  caption:
    "Final occupancy (mean and standard deviation) of two species on unshared networks, as extinction (top) or colonization (bottom) is varied. Both persist in most runs in the grey region. Panel a is after 40,000 steps, the others after 10,000.",
  scenarios: (size) => rateSweeps(size, pair, 100),
  chart: (outcomes) => ({
    title: "Extinction, colonization and the room for coexistence",
    columns: 4,
    ...pairLegend,
    panels: rates.flatMap((rate) => kinds.map((kind) => ratePanel(outcomes, rate, kind))),
  }),
  claims: [
    {
      claim: "The superior's occupancy falls with e/c",
      paper: "a monotonic decline",
      check: (outcomes) =>
        inEach(kinds, (kind) => fallsAlong(occupancy(outcomes, "extinction", kind, "A"))),
    },
    {
      claim: "On irregular networks the inferior's occupancy falls with e/c",
      paper: "a monotonic decline",
      check: (outcomes) =>
        inEach(irregularKinds, (kind) => fallsAlong(occupancy(outcomes, "extinction", kind, "B"))),
    },
    {
      claim: `On the lattice the inferior's occupancy never rises with e/c by more than ${NEXT_TO_NONE}`,
      paper: "both species decline monotonically in panels I to IV, of which I is the lattice",
      check(outcomes) {
        const [first, ...later] = occupancy(outcomes, "extinction", "lattice", "B");
        const peak = later.reduce((best, point) => (point.value > best.value ? point : best));
        return allOf(
          later.map((point) => exceeds(NEXT_TO_NONE, gapBetween(point, first))),
          `${formatPoint(first)}, and at most ${formatPoint(peak)}`,
        );
      },
    },
    {
      claim: "As e/c rises the inferior is lost before the superior",
      paper: "the inferior goes extinct first",
      check: (outcomes) =>
        inEach(kinds, (kind) =>
          inferiorGoesFirst(ofKind(outcomes[steadiest("extinction", kind)].table("results"), kind)),
        ),
    },
    {
      claim: "The superior's occupancy rises with c/e",
      paper: "a monotonic increase",
      check: (outcomes) =>
        inEach(kinds, (kind) => risesAlong(occupancy(outcomes, "colonization", kind, "A"))),
    },
    {
      claim: `On irregular networks the inferior's occupancy is humped in c/e, and ends below ${NEXT_TO_NONE}`,
      paper: "it rises, then declines to zero",
      check: (outcomes) =>
        inEach(irregularKinds, (kind) => {
          const curve = occupancy(outcomes, "colonization", kind, "B");
          const hump = isHumped(curve);
          return allOf([hump, liesWithin(curve[curve.length - 1], 0, NEXT_TO_NONE)], hump.measured);
        }),
    },
    {
      claim: "The share of runs in which both persist, over both sweeps, rises with heterogeneity",
      paper: "the region of coexistence expands",
      check(outcomes) {
        const runs = rates.flatMap((rate) => outcomes[rate].table("runs"));
        return risesWithHeterogeneity((kind) => overReplicates(ofKind(runs, kind), bothPersist));
      },
    },
  ],
};
