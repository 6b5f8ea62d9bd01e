import * as vega from "vega";
import { compile } from "vega-lite";
import { expect } from "vitest";
import { toVegaLite } from "../src/index.js";

/** Draws a chart as SVG, and fails on any complaint from Vega-Lite or Vega. */
export async function render(chart): Promise<string> {
  const complaints: string[] = [];
  const record = (...words) => (complaints.push(words.join(" ")), logger);
  const logger = { ...vega.logger(vega.Warn), warn: record, error: record };
  const svg = await new vega.View(vega.parse(compile(toVegaLite(chart), { logger }).spec), {
    renderer: "none",
    logger,
  }).toSVG();
  expect(complaints).toEqual([]);
  expect(svg).not.toMatch(/NaN|undefined/);
  return svg;
}
