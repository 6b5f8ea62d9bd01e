import type { Grid } from "../space/grid.js";
import type { Network } from "../space/network.js";

export interface Axis {
  title: string;
  scale?: "linear" | "log";
  /** Default: the range of the data. */
  domain?: [number, number];
  /** Ticks at whole numbers only. */
  whole?: boolean;
}

/** A `low` and `high` are drawn as a band around a line, or as an error bar on a point or bar. */
export interface Datum {
  /** Text makes the axis categorical, in order of first appearance. */
  x: number | string;
  y: number;
  low?: number;
  high?: number;
  /** Where a bar starts. Default 0. */
  base?: number;
  /** Text beside the point. */
  label?: string;
}

export interface Layer {
  /** `region` shades from `low` to `high` in grey; a `guide` is a thin grey line, such as y = 0. */
  mark: "line" | "points" | "bars" | "region" | "guide";
  data: Datum[];
  /** Layers of one group share a colour and a legend entry, across all the chart's panels. */
  group?: string;
  /** A second distinction, drawn as a line's dashes or a point's shape. */
  style?: string;
  /** On a line or guide: an arrowhead halfway along, which shows the order of its points. */
  arrow?: boolean;
  /** Draws a line broad and pale, beneath the others, so that it shows where they cover it. */
  broad?: boolean;
}

/** Titles of the legends for layers' groups and styles. */
export interface Legends {
  group?: string;
  style?: string;
}

export interface PlotPanel {
  kind: "plot";
  title: string;
  /** A line under the title, such as an R². */
  note?: string;
  x: Axis;
  y: Axis;
  layers: Layer[];
  /** In place of the chart's. Panels with the same titles share their legends. */
  legends?: Legends;
}

/** Cells on a full grid of x and y. Text values are categories; numbers, a colour ramp. */
export interface PhasePanel {
  kind: "phases";
  title: string;
  note?: string;
  x: Axis;
  y: Axis;
  legend: string;
  /** Centres the ramp on zero even if no value is negative. */
  signed?: boolean;
  /** The values at the ends of the colour ramp. Default: the range of the cells. */
  domain?: [number, number];
  /** A `label` is written in its cell, where both axes are categories. */
  cells: { x: number | string; y: number | string; value: number | string; label?: string }[];
}

export interface MapPanel {
  kind: "map";
  title: string;
  legend: string;
  grid: Grid;
  /** What the values 0, 1, 2... stand for, on a map of kinds. */
  categories?: string[];
  /** The values at the ends of the colour ramp. Default: the range of the grid. */
  domain?: [number, number];
}

/** Patches are coloured by occupant and sized by degree, at their coordinates if they have any. */
export interface NetworkPanel {
  kind: "network";
  title: string;
  note?: string;
  network: Network;
  /** For each patch, the group that holds it; null where it is empty. */
  occupants?: (string | null)[];
  /** In place of the chart's. Panels with the same titles share their legends. */
  legends?: Legends;
}

/** Who beats whom, ordered by wins, with the survivors marked. */
export interface DominancePanel {
  kind: "dominance";
  title: string;
  species: string[];
  matrix: number[][];
  persists: boolean[];
}

/** Boxes joined by arrows, in a row for each level. */
export interface GraphPanel {
  kind: "graph";
  title: string;
  /** What a level counts: with "species", a row is labelled "2 species". */
  level: string;
  nodes: { label: string; level: number; group: string }[];
  /** Positions in `nodes`. */
  arrows: [from: number, to: number][];
}

export type Panel = PlotPanel | PhasePanel | MapPanel | NetworkPanel | DominancePanel | GraphPanel;

/** A figure as plain data, which `@coexist/charts` turns into Vega-Lite. */
export interface Chart {
  title: string;
  /** Panels in a row. Default: up to 3. */
  columns?: number;
  legends?: Legends;
  /** Groups in the order in which they take colours. Default: order of first appearance. */
  groups?: string[];
  /** Names to set in italics, wherever a label is only these. */
  italics?: string[];
  /** In millimetres. Default: as the panels need. */
  width?: number;
  /** A plot's height over its width. */
  aspect?: number;
  panels: Panel[];
}
