import type { StudyChart, StudyView } from "@coexist/core";
import type { Panel, Row } from "@coexist/core/figures";
import { phasesOver, slicesOf, speciesGroups, splitBy } from "@coexist/core/internal";

const MOST_SLICES = 36;
export const MOST_NAMED_OUTCOMES = 3;

export const richnessOf = (rows: readonly Row[]): number =>
  rows.reduce((sum, row) => sum + Number(row.persistence), 0);

const survivorsOf = (rows: readonly Row[]): string =>
  rows
    .filter((row) => Number(row.persistence) >= 0.5)
    .map((row) => row.species)
    .join(" + ") || "(none)";

/** Who persists over two swept paths, in a panel for each combination of any further ones. */
export function phaseDiagram(summary: Row[], view: StudyView): StudyChart {
  const { axes, labels } = view;
  const { groups } = speciesGroups(view);
  const named = groups.length <= MOST_NAMED_OUTCOMES;
  const { slices, omission } = slicesOf(summary, axes.slice(2), MOST_SLICES);
  const panels: Panel[] = slices.map(([title, rows]) =>
    named
      ? phasesOver(rows, axes, title || "Outcome", "Persisting", survivorsOf)
      : phasesOver(rows, axes, title, "Species that persist", richnessOf),
  );
  if (named && axes.length === 2) {
    for (const [name, rows] of splitBy(summary, (row) => String(row.species)))
      panels.push(phasesOver(rows, axes, name, labels.abundance, ([row]) => Number(row.mean)));
  }
  const [ofOne, ofMany] = named
    ? ["The species that persist.", "The species that persist in at least half of the replicates."]
    : ["The number of species that persist.", "The mean number of species that persist."];
  const caption = (Number(summary[0].n) > 1 ? ofMany : ofOne) + omission;
  return { name: "phase-diagram", title: "Who persists where", caption, groups, panels };
}
