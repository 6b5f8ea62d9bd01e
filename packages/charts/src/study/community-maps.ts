import type { StudyChart, StudyView } from "@coexist/core";
import { occupancyOf, speciesGroups } from "@coexist/core/internal";

const [OTHERS, NOBODY] = ["(others)", "(empty)"];

/** Who dominates each cell of a grid, and how many species share it. */
export function communityMaps(view: StudyView): StudyChart[] {
  const { species = [], patchState } = view.portrait ?? {};
  if (patchState?.space.kind !== "grid" || species.length < 2) return [];
  const { grid, presentAbove = 0 } = patchState.space;
  const { richness, dominant } = occupancyOf(patchState.abundance, presentAbove);
  const { groups, groupOf } = speciesGroups(view);
  const categories = [...groups.filter((name) => groupOf(name) === name), OTHERS, NOBODY];
  const categoryOf = [NOBODY, ...species.map(groupOf)].map((name) => categories.indexOf(name));
  const counted = presentAbove > 0 ? `with more than the threshold of ${presentAbove}` : "present";
  return [
    {
      name: "community",
      title: "Who dominates, and how many live together",
      caption: `The end of run 1. Each cell counts the species ${counted} there, and takes the colour of the most abundant. White is no habitat.`,
      panels: [
        {
          kind: "map",
          title: "Most abundant species",
          legend: "Species",
          categories,
          grid: { ...grid, values: dominant.map((place) => categoryOf[place] ?? NaN) },
        },
        {
          kind: "map",
          title: "Richness",
          legend: "Species",
          domain: [0, species.length],
          grid: { ...grid, values: richness },
        },
      ],
    },
  ];
}
