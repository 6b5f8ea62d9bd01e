import type { Datum, Layer, PlotPanel } from "@coexist/core/figures";
import { quantileOf } from "@coexist/core/internal";
import { type Community, tolerances } from "../outcomes/community.js";
import type { Fit } from "../running/run-fit.js";
import { CURVE_NAMES, joined } from "../words/phrases.js";
import { evenlyFrom, type FitChart, paged } from "./fit-chart.js";

const CLOUD_DRAWS = 300;
const MOST_PAIRS = 60;
const STEPS = 80;
/** Beyond these, the region of coexistence would be too small to see. */
const [LEFTMOST, HIGHEST] = [-4, 1000];

/** Niche differences and fitness ratios as the `pairs` analysis defines them, where they exist. */
function cloud({ members }: Community, tolerated: Float64Array[], a: string, b: string): Datum[] {
  const [i, j] = [a, b].map((name) => members.findIndex((member) => member.name === name));
  const effects = [i, j].flatMap((row) => [i, j].map((column) => members[row]?.effects[column]));
  if (effects.includes(undefined)) return [];
  return evenlyFrom([...tolerated[i].keys()], CLOUD_DRAWS).flatMap((k) => {
    const [ii, ij, ji, jj] = effects.map((effect) => Number(effect?.draws[k]));
    const ratio = (tolerated[j][k] / tolerated[i][k]) * Math.sqrt((ij / ji) * (ii / jj));
    const exists = Math.min(ii, ij, ji, jj, tolerated[i][k], tolerated[j][k], ratio) > 0;
    return exists && ratio < Infinity ? { x: 1 - Math.sqrt((ij / jj) * (ji / ii)), y: ratio } : [];
  });
}

function panelOf(a: string, b: string, clouds: Layer[]): PlotPanel {
  const all = clouds.flatMap(({ data }) => data);
  const most = (of: (datum: Datum) => number): number =>
    quantileOf(Float64Array.from(all, of).sort(), 0.98);
  const left = Math.max(LEFTMOST, Math.min(-0.25, -1.1 * most(({ x }) => -Number(x))));
  const top = Math.min(HIGHEST, Math.max(4, 1.3 * most(({ y }) => Math.max(y, 1 / y))));
  const inView = clouds.map((layer) => ({
    ...layer,
    data: layer.data.map(({ x, y }) => ({
      x: Math.max(left, Number(x)),
      y: Math.min(top, Math.max(1 / top, y)),
    })),
  }));
  const wedge = (from: number, to: number): Datum[] =>
    Array.from({ length: STEPS + 1 }, (_, step) => {
      const x = from + ((to - from) * step) / STEPS;
      const high = Math.min(top, Math.max(1 - x, 1 / (1 - x)));
      return { x, y: 1, low: 1 / high, high };
    });
  const edge = (side: "low" | "high"): Layer => ({
    mark: "guide",
    data: wedge(left, 0).map((datum) => ({ x: datum.x, y: Number(datum[side]) })),
  });
  return {
    kind: "plot",
    title: `${a} and ${b}`,
    x: { title: "Niche difference, 1 − ρ", domain: [left, 1] },
    y: { title: `Fitness of ${b} over ${a}`, scale: "log", domain: [1 / top, top] },
    layers: [{ mark: "region", data: wedge(0, 1) }, edge("low"), edge("high"), ...inView],
  };
}

/** Each pair's draws on the plane of niche and fitness differences, for one community of each group. */
export function planeCharts({ plan }: Fit, communities: readonly Community[]): FitChart[] {
  const tolerated = communities.map(({ members, curve }) =>
    members.map((one) => tolerances(one, curve)),
  );
  const panels: PlotPanel[] = [];
  let pairs = 0;
  plan.species.forEach((a, i) => {
    for (const b of plan.species.slice(i + 1)) {
      const clouds = communities
        .map((community, k): Layer => ({
          mark: "points",
          group: plan.by === undefined ? undefined : community.group,
          data: cloud(community, tolerated[k], a, b),
        }))
        .filter(({ data }) => data.length > 0);
      if (clouds.length > 0 && ++pairs <= MOST_PAIRS) panels.push(panelOf(a, b, clouds));
    }
  });
  const curves = [...new Set(communities.map(({ curve }) => CURVE_NAMES[curve]))];
  return paged({
    name: "niche-and-fitness",
    title: "Niche and fitness differences",
    caption: [
      `Each point is a draw under the curve that fits best (${joined(curves)}). In the grey region the pair coexists; above it the second species wins, and below it the first; between the lines on the left, whichever arrives first.`,
      "Draws beyond an axis stand on its edge. A draw has no place here if a species fails alone or is helped by a neighbour.",
      pairs > MOST_PAIRS ? `The first ${MOST_PAIRS} of ${pairs} pairs are shown.` : "",
    ]
      .filter(Boolean)
      .join(" "),
    groups: communities.map(({ group }) => group),
    legends: { group: plan.by },
    panels,
  });
}
