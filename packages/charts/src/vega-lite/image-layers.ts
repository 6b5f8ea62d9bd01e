import type { Grid } from "@coexist/core";
import { gridImage } from "./grid-image.js";
import { NUMBER_LABEL, rampScale, type Spec, wrap } from "./style.js";

export interface ImageOptions {
  ramp: readonly string[];
  domain: [number, number];
  legend: string;
  width: number;
  height: number;
  /** The axes, for which `fields` holds the image's bounds. */
  encoding?: Spec;
  fields?: Spec;
}

/** A grid as one image that fills the panel, and an unseen mark that gives it a legend. */
export function imageLayers(
  grid: Grid,
  { ramp, domain, legend, width, height, encoding, fields }: ImageOptions,
): Spec[] {
  const fill = {
    field: "value",
    type: "quantitative",
    scale: rampScale(ramp, domain),
    legend: {
      title: wrap(legend, 14),
      labelExpr: NUMBER_LABEL,
      tickCount: 5,
      gradientLength: Math.max(80, Math.min(150, height - 45)),
    },
  };
  return [
    {
      data: { values: [{ image: gridImage(grid, ramp, domain) }] },
      mark: {
        type: "image",
        width,
        height,
        x: width / 2,
        y: height / 2,
        aspect: false,
        smooth: false,
        aria: false,
      },
      encoding: { url: { field: "image", type: "nominal" } },
    },
    {
      data: { values: [{ value: domain[0], ...fields }] },
      mark: { type: "point", size: 0, opacity: 1, aria: false },
      encoding: { ...encoding, fill },
    },
  ];
}
