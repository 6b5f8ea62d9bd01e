import type { Chart, Panel } from "@coexist/core/figures";

/** A figure of a fit, with a name for its files. */
export interface FitChart extends Chart {
  name: string;
  caption: string;
  /** A panel of seeds says whose they are. */
  panels: (Panel & { focal?: string })[];
}

/** Up to `most` of the items, evenly spaced. */
export function evenlyFrom<T>(items: readonly T[], most: number): T[] {
  const count = Math.min(most, items.length);
  return Array.from({ length: count }, (_, k) => items[Math.floor((k * items.length) / count)]);
}

const ROWS_ON_A_PAGE = 6;

/** The chart, or several if it has too many panels to read. */
export function paged(chart: FitChart): FitChart[] {
  const { panels, name, title } = chart;
  const columns = chart.columns ?? (panels.length > 9 ? 4 : undefined);
  const size = ROWS_ON_A_PAGE * (columns ?? 3);
  const pages = Math.ceil(panels.length / size);
  return Array.from({ length: pages }, (_, page) => ({
    ...chart,
    columns,
    ...(pages > 1 && {
      name: `${name}-part${page + 1}`,
      title: `${title} (${page + 1} of ${pages})`,
    }),
    panels: panels.slice(page * size, (page + 1) * size),
  }));
}
