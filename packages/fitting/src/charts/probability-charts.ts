import type { PhasePanel } from "@coexist/core/figures";
import type { GroupConclusions } from "../outcomes/conclusions.js";
import { findPair, type Outcome } from "../outcomes/pair-outcomes.js";
import type { Fit } from "../running/run-fit.js";
import type { Curve } from "../schema.js";
import { CURVE_NAMES, inGroup } from "../words/phrases.js";
import { type FitChart, paged } from "./fit-chart.js";

const MOST_LABELLED = 8;
const UNKNOWN = "An empty cell off the diagonal is a pair that the data cannot decide.";

function matrix(
  { plan, communities }: Fit,
  group: string,
  curve: Curve,
  outcome: Outcome,
  title: string,
): PhasePanel[] {
  const pairs = communities.find((one) => one.group === group && one.curve === curve)?.pairs ?? [];
  const names = plan.species.filter((name) =>
    pairs.some(({ species, competitor }) => name === species || name === competitor),
  );
  const cells = names.flatMap((y) =>
    names.map((x) => {
      const value = findPair(pairs, y, x)?.probabilities[outcome] ?? NaN;
      return { x, y, value, label: names.length <= MOST_LABELLED ? value.toFixed(2) : undefined };
    }),
  );
  // Categories run upward, and a matrix is read downward.
  cells.sort((a, b) => names.indexOf(b.y) - names.indexOf(a.y));
  const axes = { x: { title: "Competitor" }, y: { title: "Species" } };
  return pairs.length > 0
    ? [{ kind: "phases", title, ...axes, legend: "Probability", domain: [0, 1], cells }]
    : [];
}

/** A matrix of each outcome's probabilities, under the curve that fits each group best. */
export function probabilityCharts(fit: Fit, conclusions: readonly GroupConclusions[]): FitChart[] {
  const titles = {
    coexistence: "Coexistence",
    species_wins: "The species wins",
    priority_effect: "The first one wins",
  };
  return paged({
    name: "probabilities",
    title: "Probability of each outcome",
    caption: `For each pair on its own, under the curve that fits best. ${UNKNOWN}`,
    columns: 3,
    panels: conclusions.flatMap(({ group, curves: [{ curve }] }) =>
      Object.entries(titles).flatMap(([outcome, title]) =>
        matrix(fit, group, curve, outcome as Outcome, title + inGroup(fit.plan, group)),
      ),
    ),
  });
}

/** Each curve's probabilities of coexistence, beside its AIC. */
export function comparisonCharts(fit: Fit, conclusions: readonly GroupConclusions[]): FitChart[] {
  const compared = conclusions.filter(({ curves }) => curves.length > 1);
  return paged({
    name: "curves-compared",
    title: "Probability of coexistence under each curve",
    caption: `The curve with the lowest AIC fits best, and stands first. Where curves that fit about as well disagree, the data do not settle the pair. ${UNKNOWN}`,
    columns: fit.plan.curves.length,
    panels: compared.flatMap(({ group, curves }) =>
      curves.flatMap(({ curve, excess }, rank) => {
        const standing = rank === 0 ? "lowest AIC" : `AIC +${excess.toFixed(1)}`;
        const title = `${CURVE_NAMES[curve]}${inGroup(fit.plan, group)}, ${standing}`;
        return matrix(fit, group, curve, "coexistence", title);
      }),
    ),
  });
}
