// The process that draws. Apart from the command's own, it can be ended in the middle of a picture.
import { createRequire } from "node:module";
import { textWidth } from "@coexist/charts";
import { Resvg } from "@resvg/resvg-js";
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

const { resolve } = createRequire(import.meta.url);
const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((name) =>
  resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`),
);

/** Enough for 300 dots an inch across a journal's page. */
const PNG_WIDTH = 2100;

Object.assign((vega as unknown as { textMetrics: object }).textMetrics, { width: textWidth });

export interface Drawing {
  svg: string;
  png: Buffer;
}

/** The PNG uses bundled fonts, not the machine's. */
async function draw(spec: TopLevelSpec): Promise<Drawing> {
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
  return { svg, png };
}

process.on("message", async (spec: TopLevelSpec) => {
  process.send?.(await draw(spec).catch((error: unknown) => new Error(String(error))));
});
