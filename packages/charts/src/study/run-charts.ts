import type { PatchState, RunPortrait, StudyChart, StudyView } from "@coexist/core";
import type { Layer, Panel } from "@coexist/core/figures";
import { extentOf, othersFirst, speciesGroups } from "@coexist/core/internal";
import { communityMaps } from "./community-maps.js";

const MOST_MAPS = 8;
const MOST_NETWORKS = 3;
const MOST_PATCH_BARS = 12;

function trajectories(
  { species, course, spells = [] }: RunPortrait,
  labels: StudyView["labels"],
): StudyChart {
  const final = course.at(-1)?.abundance ?? [];
  const { groups, groupOf } = speciesGroups(new Map(species.map((name, s) => [name, final[s]])));
  const layers = species.map((name, s): Layer => ({
    mark: "line",
    group: groupOf(name),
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
    caption: `Each species' abundance, averaged over the patches, in run 1.${spells.length > 0 ? " Behind each step is the kind of its year." : ""}`,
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

function mostAbundant({ species, course }: RunPortrait, most: number): number[] {
  const final = course.at(-1)?.abundance ?? [];
  return [...species.keys()]
    .sort((a, b) => final[b] - final[a])
    .slice(0, most)
    .sort((a, b) => a - b);
}

function occupantsOf(species: string[], { abundance }: PatchState): (string | null)[] {
  return Array.from(abundance[0], (_, patch) => {
    const leader = abundance.reduce(
      (best, values, s) => (values[patch] > abundance[best][patch] ? s : best),
      0,
    );
    return abundance[leader][patch] > 1e-9 ? species[leader] : null;
  });
}

function whereTheyLive(
  portrait: RunPortrait,
  state: PatchState,
  labels: StudyView["labels"],
): StudyChart {
  const { species } = portrait;
  const { space, abundance } = state;
  const legend = labels.abundance.replace(/^mean (.)/i, (_, letter: string) =>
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
  const occupants = occupantsOf(species, state);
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
      group: species[s],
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
    groups: species.length <= 20 ? species : undefined,
    legends: { group: "Species" },
    panels,
  };
}

/** Charts of run 1: its course, and its map, network or tournament. */
export function runCharts(view: StudyView): StudyChart[] {
  const { portrait, labels, axes } = view;
  if (!portrait) return [];
  const { species, persists, patchState, dominance } = portrait;
  const charts =
    axes.length === 0 && portrait.course.length > 0 ? [trajectories(portrait, labels)] : [];
  if (patchState) charts.push(whereTheyLive(portrait, patchState, labels), ...communityMaps(view));
  if (dominance) {
    charts.push({
      name: "tournament",
      title: "Who beats whom",
      caption:
        "The tournament of run 1. In a strict hierarchy everything above the diagonal is blue.",
      panels: [{ kind: "dominance", title: "", species, matrix: dominance, persists }],
    });
  }
  return charts;
}
