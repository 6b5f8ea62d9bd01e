import { type StudyChart, textWidth, toVegaLite } from "@coexist/charts";
import * as vega from "vega";
import { expressionInterpreter } from "vega-interpreter";
import { compile } from "vega-lite";

export interface DrawnChart extends Pick<StudyChart, "title" | "caption"> {
  svg: File;
  source: File;
}

Object.assign((vega as unknown as { textMetrics: object }).textMetrics, { width: textWidth });

async function draw(chart: StudyChart): Promise<DrawnChart> {
  const source = toVegaLite(chart);
  const { spec } = compile(source, { logger: vega.logger(vega.Error) });
  // Interpreted, not compiled, so that no text from a link or a file can become code.
  const view = new vega.View(vega.parse(spec, undefined, { ast: true }), {
    renderer: "none",
    expr: expressionInterpreter,
  });
  const svg = await view.toSVG();
  view.finalize();
  const { name, title, caption } = chart;
  return {
    title,
    caption,
    svg: new File([svg], `${name}.svg`, { type: "image/svg+xml" }),
    source: new File([`${JSON.stringify(source)}\n`], `${name}.vl.json`),
  };
}

export async function drawCharts(charts: StudyChart[]): Promise<DrawnChart[]> {
  const drawn: DrawnChart[] = [];
  for (const chart of charts) drawn.push(await draw(chart));
  return drawn;
}
