import type { RunPortrait, StudyChart } from "@coexist/core";
import { occupancyOf } from "@coexist/core/internal";

/** Who dominates each cell of a grid, and how many species share it. */
export function communityMaps({ species, patchState }: RunPortrait): StudyChart[] {
  if (patchState?.space.kind !== "grid" || species.length < 2) return [];
  const { grid, presentAbove = 0 } = patchState.space;
  const { richness } = occupancyOf(patchState.abundance, presentAbove);
  const counted = presentAbove > 0 ? `with more than the threshold of ${presentAbove}` : "present";
  return [
    {
      name: "community",
      title: "How many live together",
      caption: `The end of run 1. Each cell counts the species ${counted} there. White is no habitat.`,
      panels: [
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
