import { extentOf } from "../../drawing/extent.js";
import { splitBy } from "../../drawing/study-view.js";
import type { Layer, PlotPanel } from "../../figures/chart.js";
import type { Row } from "../../figures/figure.js";

const CURVE_POINTS = 120;

/** Each pair that has a place on the plane, once, with the fitter species as the competitor. */
export function placedPairs(rows: readonly Row[]): Row[] {
  const defined = rows.filter(
    (row) =>
      Number(row.fitness_ratio) >= 1 - 1e-12 &&
      Number.isFinite(Number(row.fitness_ratio) + Number(row.niche_difference)),
  );
  return splitBy(defined, (row) => JSON.stringify([row.species, row.competitor].sort())).map(
    ([, [row]]) => row,
  );
}

/** A plane of niche and fitness differences for each slice, all on one scale. */
export function planes(
  slices: readonly [title: string, pairs: Row[]][],
  labelled: boolean,
): PlotPanel[] {
  const all = slices.flatMap(([, pairs]) => pairs);
  const left = Math.min(-0.1, extentOf(all.map((row) => Number(row.niche_difference)))[0] - 0.1);
  const top = Math.max(3, 1.4 * extentOf(all.map((row) => Number(row.fitness_ratio)))[1]);
  const edge = (
    from: number,
    to: number,
    ratioAt: (overlap: number) => number,
  ): { x: number; y: number }[] =>
    Array.from({ length: CURVE_POINTS + 1 }, (_, k) => {
      const x = from + ((to - from) * k) / CURVE_POINTS;
      return { x, y: Math.min(top, ratioAt(1 - x)) };
    });
  const coexistence = edge(0, 1, (overlap) => 1 / Math.max(overlap, 1e-9));
  const background: Layer[] = [
    { mark: "region", data: coexistence.map(({ x, y }) => ({ x, y: 1, low: 1, high: y })) },
    { mark: "guide", data: edge(left, 0, (overlap) => overlap) },
  ];
  return slices.map(([title, pairs]) => {
    const points = splitBy(pairs, (row) => String(row.outcome).replace(/.* wins/, "exclusion")).map(
      ([group, own]): Layer => ({
        mark: "points",
        group,
        data: own.map((row) => ({
          x: Number(row.niche_difference),
          y: Math.max(1, Number(row.fitness_ratio)),
          label: labelled ? `${row.competitor} / ${row.species}` : undefined,
        })),
      }),
    );
    return {
      kind: "plot",
      title,
      x: { title: "Niche difference, 1 − ρ", domain: [left, 1] },
      y: { title: "Fitness ratio", scale: "log", domain: [1, top] },
      layers: [...background, ...points],
    };
  });
}
