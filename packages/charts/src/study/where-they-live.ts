import type { PatchState, RunPortrait, StudyChart, StudyView } from "@coexist/core";
import type { Layer, Panel } from "@coexist/core/figures";
import { extentOf, speciesGroups } from "@coexist/core/internal";
import { mostAbundant } from "./most-abundant.js";

const MOST_MAPS = 8;
const MOST_NETWORKS = 3;
const MOST_PATCH_BARS = 12;
/** As many as there are colours. */
const MOST_OCCUPANTS = 20;

function occupantsOf(species: string[], { abundance }: PatchState): (string | null)[] {
  return Array.from(abundance[0], (_, patch) => {
    const leader = abundance.reduce(
      (best, values, s) => (values[patch] > abundance[best][patch] ? s : best),
      0,
    );
    return abundance[leader][patch] > 1e-9 ? species[leader] : null;
  });
}

export function whereTheyLive(
  portrait: RunPortrait,
  state: PatchState,
  view: StudyView,
): StudyChart {
  const { species } = portrait;
  const { space, abundance } = state;
  const legend = view.labels.abundance.replace(/^mean (.)/i, (_, letter: string) =>
    letter.toUpperCase(),
  );
  if (space.kind === "grid") {
    const shown = mostAbundant(portrait, MOST_MAPS);
    const peak = (s: number): number => extentOf(abundance[s] as Float64Array)[1];
    // On a scale of its own, a lost species at 1e-80 would look as if it thrived.
    const top = (s: number): number =>
      portrait.persists[s] ? peak(s) : Math.max(1, ...shown.map(peak));
    const maps = shown.map((s): Panel => ({
      kind: "map",
      title: species[s],
      legend,
      domain: [0, top(s)],
      grid: { ...space.grid, values: Float64Array.from(abundance[s]) },
    }));
    return {
      name: "maps",
      title: "Where each species lives",
      caption: `The landscape, and the final density of ${shown.length < species.length ? `the ${MOST_MAPS} most abundant` : "each"} species in run 1. White is no habitat.`,
      panels: [
        { kind: "map", title: "Habitat", legend: space.legend ?? "Quality", grid: space.grid },
        ...maps,
      ],
    };
  }
  const { patches } = space.networks[0];
  const sharesPatches = patches.some(
    (_, patch) => abundance.filter((values) => values[patch] > 0).length > 1,
  );
  const groups = speciesGroups(view).groups.slice(0, MOST_OCCUPANTS);
  const groupOf = (name: string): string => (groups.includes(name) ? name : "(others)");
  const occupants = occupantsOf(species, state).map((name) => name && groupOf(name));
  const shown =
    new Set(space.networks).size > 1 ? mostAbundant(portrait, MOST_NETWORKS) : undefined;
  const panels = (shown ?? [0]).map((s): Panel => ({
    kind: "network",
    title: shown ? `Links of ${species[s]}` : "",
    network: space.networks[s],
    occupants,
  }));
  if (sharesPatches && patches.length <= MOST_PATCH_BARS) {
    const layers = mostAbundant(portrait, MOST_MAPS).map((s): Layer => ({
      mark: "bars",
      group: groupOf(species[s]),
      data: patches.map((x, patch) => ({ x, y: abundance[s][patch] })),
    }));
    panels.splice(0, patches.length > 2 ? 0 : 1, {
      kind: "plot",
      title: "",
      x: { title: "Patch" },
      y: { title: legend },
      layers,
    });
  }
  return {
    name: "network",
    title: "Who holds each patch",
    caption: `The end of run 1.${sharesPatches && patches.length > 2 ? " A patch takes the colour of its most abundant species." : ""}`,
    groups,
    legends: { group: "Species" },
    panels,
  };
}
