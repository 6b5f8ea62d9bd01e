import type { RunPortrait, StudyChart, StudyView } from "@coexist/core";
import type { Layer } from "@coexist/core/figures";
import { extentOf, othersFirst, speciesGroups } from "@coexist/core/internal";
import { mostAbundant } from "./most-abundant.js";

const MOST_LINES = 60;

export function trajectories(portrait: RunPortrait, view: StudyView): StudyChart {
  const { species, course, spells = [] } = portrait;
  const { labels } = view;
  const { groups, groupOf, omission } = speciesGroups(view);
  const layers = mostAbundant(portrait, MOST_LINES).map((s): Layer => ({
    mark: "line",
    group: groupOf(species[s]),
    data: course.map(({ time, abundance }) => ({ x: time, y: abundance[s] })),
  }));
  const [, highest] = extentOf(course.flatMap(({ abundance }) => abundance));
  const top = 1.05 * highest || 1;
  const shades = spells.map(({ kind, from, to }): Layer => ({
    mark: "region",
    style: kind,
    data: [from, to].map((x) => ({ x, y: 0, low: 0, high: top })),
  }));
  return {
    name: "trajectories",
    title: "Abundance through time",
    caption: `Each species' abundance, averaged over the patches, in run 1.${spells.length > 0 ? " Behind each step is the kind of its year." : ""}${omission}`,
    groups,
    legends: { group: "Species" },
    panels: [
      {
        kind: "plot",
        title: "",
        x: { title: labels.time },
        y: { title: labels.abundance, domain: [0, top] },
        layers: [...shades, ...othersFirst(layers)],
        ...(spells.length > 0 && { legends: { group: "Species", style: "Kind of year" } }),
      },
    ],
  };
}
