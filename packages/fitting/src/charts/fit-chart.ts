import type { Chart } from "@coexist/core/figures";

/** A figure of a fit, with a name for its files. */
export interface FitChart extends Chart {
  name: string;
  caption: string;
}

/** Up to `most` of the items, evenly spaced. */
export function evenlyFrom<T>(items: readonly T[], most: number): T[] {
  const count = Math.min(most, items.length);
  return Array.from({ length: count }, (_, k) => items[Math.floor((k * items.length) / count)]);
}

const PANELS_ON_A_PAGE = 20;

/** The chart, or several if it has too many panels to read. */
export function paged(chart: FitChart): FitChart[] {
  const { panels, name, title } = chart;
  const pages = Math.ceil(panels.length / PANELS_ON_A_PAGE);
  const columns = chart.columns ?? (panels.length > 9 ? 4 : undefined);
  return Array.from({ length: pages }, (_, page) => ({
    ...chart,
    columns,
    ...(pages > 1 && {
      name: `${name}-part${page + 1}`,
      title: `${title} (${page + 1} of ${pages})`,
    }),
    panels: panels.slice(page * PANELS_ON_A_PAGE, (page + 1) * PANELS_ON_A_PAGE),
  }));
}
