import type { RunPortrait, StudyChart, StudyView } from "@coexist/core";
import { pointLabel } from "@coexist/core/internal";
import { communityMaps } from "./community-maps.js";
import { mostAbundant } from "./most-abundant.js";
import { trajectories } from "./trajectories.js";
import { whereTheyLive } from "./where-they-live.js";

/** More would be finer than the picture's pixels. */
const MOST_CONTESTANTS = 200;

function tournament(portrait: RunPortrait, dominance: number[][]): StudyChart {
  const shown = mostAbundant(portrait, MOST_CONTESTANTS);
  const among = <Value>(list: readonly Value[]): Value[] => shown.map((s) => list[s]);
  const part =
    shown.length < dominance.length ? `, among its ${MOST_CONTESTANTS} most abundant species` : "";
  const [species, persists] = [among(portrait.species), among(portrait.persists)];
  return {
    name: "tournament",
    title: "Who beats whom",
    caption: `The tournament of run 1${part}. In a strict hierarchy everything above the diagonal is blue.`,
    panels: [
      { kind: "dominance", title: "", species, matrix: among(dominance).map(among), persists },
    ],
  };
}

/** Charts of run 1: its course, and its map, network or tournament. In a sweep, each names the run's values. */
export function runCharts(view: StudyView): StudyChart[] {
  const { portrait, axes, tables } = view;
  if (!portrait) return [];
  const { patchState, dominance, course } = portrait;
  const charts = axes.length === 0 && course.length > 0 ? [trajectories(portrait, view)] : [];
  if (patchState) charts.push(whereTheyLive(portrait, patchState, view), ...communityMaps(view));
  if (dominance) charts.push(tournament(portrait, dominance));
  const [first] = tables.summary ?? [];
  if (!first || axes.length === 0) return charts;
  return charts.map((chart) => ({
    ...chart,
    title: `${chart.title}, with ${pointLabel(first, axes)}`,
  }));
}
