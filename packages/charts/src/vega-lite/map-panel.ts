import type { MapPanel, Panel } from "@coexist/core/figures";
import { extentOf } from "@coexist/core/internal";
import { imageLayers } from "./image-layers.js";
import { NUMBER_LABEL, panelTitle, SEQUENTIAL, type Spec } from "./style.js";

const THINNEST = 40;

function mapAxis(field: string, title: string, domain: number[], whole: boolean): Spec {
  const labelExpr = whole ? NUMBER_LABEL : "format(datum.value, ',.10~r')";
  const axis = {
    title,
    tickCount: 3,
    labelExpr,
    labelOverlap: "greedy",
    labelSeparation: 6,
    labelFlush: false,
    ...(whole && { tickMinStep: 1 }),
  };
  return { field, type: "quantitative", scale: { domain, nice: false, zero: false }, axis };
}

const frameOf = ({ rows, columns, georeference }: MapPanel["grid"]): string =>
  JSON.stringify([rows, columns, georeference]);

/** `left` is the panel beside it: a map of the same ground lends its vertical axis. */
export function mapPanel(
  { title, legend, grid, domain, categories }: MapPanel,
  size: number,
  left?: Panel,
): Spec {
  const { rows, columns, georeference: place } = grid;
  const [across, down] = [columns * (place?.cellWidth ?? 1), rows * (place?.cellHeight ?? 1)];
  const [width, height] = [across, down].map((side) =>
    Math.max(THINNEST, Math.round((size * side) / Math.max(across, down))),
  );
  const encoding = place
    ? {
        x: mapAxis("x", "Easting", [place.left, place.left + across], false),
        y: mapAxis("y", "Northing", [place.top - down, place.top], false),
      }
    : {
        x: mapAxis("x", "Column", [0.5, columns + 0.5], true),
        y: mapAxis("y", "Row", [rows + 0.5, 0.5], true),
      };
  if (left?.kind === "map" && frameOf(left.grid) === frameOf(grid)) encoding.y.axis = null;
  const fields = { x: place?.left ?? 1, y: place?.top ?? 1 };
  const layer = imageLayers(grid, {
    ramp: SEQUENTIAL,
    domain: domain ?? extentOf(grid.values),
    legend,
    categories,
    width,
    height,
    encoding,
    fields,
  });
  return { title: panelTitle(title, size), width, height, layer };
}
