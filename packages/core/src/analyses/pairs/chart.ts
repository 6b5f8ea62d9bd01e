import { extentOf } from "../../drawing/extent.js";
import { firstPoint, splitBy, type StudyChart, type StudyView } from "../../drawing/study-view.js";
import type { Layer } from "../../figures/chart.js";

const MOST_LABELLED = 21;
const CURVE_POINTS = 120;

export function pairsChart({ axes, tables: { pairs = [] } }: StudyView): StudyChart[] {
  const { rows, where } = firstPoint(
    pairs.filter((row) => row.replicate === 1),
    axes,
  );
  // Each pair once, with the fitter species as the competitor.
  const defined = rows.filter(
    (row) =>
      Number(row.fitness_ratio) >= 1 - 1e-12 &&
      Number.isFinite(Number(row.fitness_ratio) + Number(row.niche_difference)),
  );
  const once = splitBy(defined, (row) => JSON.stringify([row.species, row.competitor].sort())).map(
    ([, [row]]) => row,
  );
  if (once.length === 0) return [];
  const left = Math.min(-0.1, extentOf(once.map((row) => Number(row.niche_difference)))[0] - 0.1);
  const top = Math.max(3, 1.4 * extentOf(once.map((row) => Number(row.fitness_ratio)))[1]);
  const region = (from: number, to: number, ceiling: (overlap: number) => number): Layer => ({
    mark: "region",
    data: Array.from({ length: CURVE_POINTS + 1 }, (_, k) => {
      const x = from + ((to - from) * k) / CURVE_POINTS;
      return { x, y: 1, low: 1, high: Math.min(top, ceiling(1 - x)) };
    }),
  });
  const priority: Layer = {
    mark: "guide",
    data: region(left, 0, (overlap) => overlap).data.map(({ x, high }) => ({ x, y: Number(high) })),
  };
  const points = splitBy(once, (row) => String(row.outcome).replace(/.* wins/, "exclusion")).map(
    ([group, own]): Layer => ({
      mark: "points",
      group,
      data: own.map((row) => ({
        x: Number(row.niche_difference),
        y: Math.max(1, Number(row.fitness_ratio)),
        label: once.length <= MOST_LABELLED ? `${row.competitor} / ${row.species}` : undefined,
      })),
    }),
  );
  return [
    {
      name: "pairs",
      title: `Niche and fitness differences${where && `.${where}`}`,
      caption: `Each pair once, the fitter species named first. Pairs in the grey region coexist; below the line on the left, whichever is common first wins.`,
      groups: ["coexistence", "exclusion", "priority effect"],
      legends: { group: "Outcome" },
      panels: [
        {
          kind: "plot",
          title: "",
          x: { title: "Niche difference, 1 − ρ", domain: [left, 1] },
          y: { title: "Fitness ratio", scale: "log", domain: [1, top] },
          layers: [region(0, 1, (overlap) => 1 / Math.max(overlap, 1e-9)), priority, ...points],
        },
      ],
    },
  ];
}
