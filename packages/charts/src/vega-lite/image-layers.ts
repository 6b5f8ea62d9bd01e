import type { Grid } from "@coexist/core";
import { gridImage } from "./grid-image.js";
import { categoryScale, NUMBER_LABEL, plainText, rampScale, type Spec, wrap } from "./style.js";

export interface ImageOptions {
  ramp: readonly string[];
  domain: [number, number];
  legend: string;
  /** What the values 0, 1, 2... stand for. Their colours take the place of the ramp. */
  categories?: string[];
  width: number;
  height: number;
  /** The axes, for which `fields` holds the image's bounds. */
  encoding?: Spec;
  fields?: Spec;
}

function rampFill({ values }: Grid, { ramp, domain, legend, height }: ImageOptions): Spec {
  const isCount = domain[1] >= 1 && values.every((value) => Number.isInteger(value || 0));
  const gradientLength = Math.max(80, Math.min(150, height - 45));
  return {
    type: "quantitative",
    scale: rampScale(ramp, domain),
    legend: {
      title: wrap(legend, 14),
      labelExpr: NUMBER_LABEL,
      tickCount: 5,
      gradientLength,
      ...(isCount && { tickMinStep: 1 }),
    },
  };
}

function categoryFill({ values }: Grid, categories: string[], legend: string): Spec {
  const shown = categories.filter((_, k) => values.includes(k)).map(plainText);
  return {
    type: "nominal",
    scale: categoryScale(categories),
    legend: {
      title: wrap(legend, 14),
      values: shown,
      symbolType: "square",
      symbolSize: 150,
      symbolStrokeWidth: 0,
    },
  };
}

/** A grid as one image that fills the panel, and an unseen mark that gives it a legend. */
export function imageLayers(grid: Grid, options: ImageOptions): Spec[] {
  const { categories, legend, width, height, encoding, fields } = options;
  const ramp = categories ? (categoryScale(categories).range as string[]) : options.ramp;
  const domain = categories ? ([0, categories.length - 1] as const) : options.domain;
  const scale = categories ? categoryFill(grid, categories, legend) : rampFill(grid, options);
  const fill = { field: "value", ...scale };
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
      data: { values: [{ value: categories ? plainText(categories[0]) : domain[0], ...fields }] },
      mark: { type: "point", size: 0, opacity: 1, aria: false },
      encoding: { ...encoding, fill },
    },
  ];
}
