// The process that draws. Apart from the command's own, it can be ended in the middle of a picture.
import { createRequire } from "node:module";
import { textWidth } from "@coexist/charts";
import { Resvg } from "@resvg/resvg-js";
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

const { resolve } = createRequire(import.meta.url);
const fontFiles = [
  "DejaVuSans",
  "DejaVuSans-Bold",
  "DejaVuSans-Oblique",
  "DejaVuSans-BoldOblique",
].map((name) => resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

/** Enough for 300 dots an inch across a journal's page. */
const PNG_WIDTH = 2100;
const DOTS_IN_A_MILLIMETRE = 300 / 25.4;

Object.assign((vega as unknown as { textMetrics: object }).textMetrics, { width: textWidth });

export interface Drawing {
  svg: string;
  png: Buffer;
}

/** A chart, and the width in millimetres that it must come out at, if any. */
export interface Order {
  spec: TopLevelSpec;
  millimetres?: number;
}

/** The PNG uses bundled fonts, not the machine's. */
async function draw({ spec, millimetres }: Order): Promise<Drawing> {
  const view = new vega.View(vega.parse(compile(spec, { logger: vega.logger(vega.Error) }).spec), {
    renderer: "none",
  });
  const svg = await view.toSVG();
  view.finalize();
  const width = Number(/ width="([\d.]+)"/.exec(svg)?.[1]);
  const png = new Resvg(svg, {
    fitTo: millimetres
      ? { mode: "width", value: Math.round(millimetres * DOTS_IN_A_MILLIMETRE) }
      : { mode: "zoom", value: Math.min(3, Math.max(1.5, PNG_WIDTH / width)) },
    font: { fontFiles, loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" },
  })
    .render()
    .asPng();
  if (!millimetres) return { svg, png };
  const inMillimetres = (_: string, height: string): string =>
    ` width="${millimetres}mm" height="${((Number(height) * millimetres) / width).toFixed(1)}mm"`;
  return { svg: svg.replace(/ width="[\d.]+" height="([\d.]+)"/, inMillimetres), png };
}

process.on("message", async (order: Order) => {
  process.send?.(await draw(order).catch((error: unknown) => new Error(String(error))));
});
