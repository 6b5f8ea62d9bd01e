import { createRequire } from "node:module";
import { textWidth, toVegaLite } from "@coexist/charts";
import type { Chart } from "@coexist/core/figures";
import { Resvg } from "@resvg/resvg-js";
import * as vega from "vega";
import { compile } from "vega-lite";

const { resolve } = createRequire(import.meta.url);
const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
  resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);

/** Enough for 300 dots an inch across a journal's page. */
const PNG_WIDTH = 2100;

Object.assign((vega as unknown as { textMetrics: object }).textMetrics, { width: textWidth });

/** A chart as SVG, PNG and Vega-Lite source. The PNG uses bundled fonts, not the machine's. */
export async function renderChart(
  chart: Chart,
): Promise<{ svg: string; png: Buffer; "vl.json": string }> {
  const spec = toVegaLite(chart);
  const view = new vega.View(vega.parse(compile(spec, { logger: vega.logger(vega.Error) }).spec), {
    renderer: "none",
  });
  const svg = await view.toSVG();
  view.finalize();
  const width = Number(/ width="([\d.]+)"/.exec(svg)?.[1]);
  const png = new Resvg(svg, {
    fitTo: { mode: "zoom", value: Math.min(3, Math.max(1.5, PNG_WIDTH / width)) },
    font: { fontFiles, loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" },
  })
    .render()
    .asPng();
  return { svg, png, "vl.json": `${JSON.stringify(spec)}\n` };
}

/** The three files of a chart, by their names in an output folder. */
export async function chartFiles(
  name: string,
  chart: Chart,
): Promise<Record<string, string | Buffer>> {
  return Object.fromEntries(
    Object.entries(await renderChart(chart)).map(([extension, contents]) => [
      `figures/${name}.${extension}`,
      contents,
    ]),
  );
}
