import type { Panel } from "./chart.js";
import type { Figure } from "./figure.js";

function lettered(panels: Panel[]): Panel[] {
  if (panels.length < 2 || panels.some(({ title }) => /^\([a-z]\) /.test(title))) return panels;
  return panels.map((panel, place) => ({
    ...panel,
    title: `(${String.fromCharCode(97 + place)}) ${panel.title}`,
  }));
}

/**
 * Titles each figure's chart "What it shows (Author et al. 2020, figure 1)", with the number from
 * its id, or else as `ours`, and its panels "(a) Title". Panels that bring their own letters keep them.
 */
export function citeFigures(source: string, figures: readonly Figure[]): Figure[] {
  return figures.map((figure) => {
    const number = /\/fig(S?\d+)$/.exec(figure.id)?.[1];
    const theirs = number ? `${source}, figure ${number}` : source;
    const place = figure.ours ? `our figure, after ${source}` : theirs;
    return {
      ...figure,
      chart(outcomes) {
        const chart = figure.chart(outcomes);
        return { ...chart, title: `${chart.title} (${place})`, panels: lettered(chart.panels) };
      },
    };
  });
}
