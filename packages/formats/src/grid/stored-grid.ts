import type { Grid } from "@coexist/core";
import type { Projection } from "../projection/geo-keys.js";

/** GDAL's six numbers: x and y of a corner are `left + column·a + row·b` and `top + column·c + row·d`. */
export type Transform = [left: number, a: number, b: number, top: number, c: number, d: number];

/** What a file, or one beside it, says about a grid's numbers. */
export interface GridFacts {
  /** The stored value that marks a cell without data. */
  noData?: number;
  /** A stored value stands for value × scale + offset. */
  scale?: number;
  offset?: number;
  transform?: Transform;
  projection?: Projection;
  degrees?: boolean;
  /** What shows that the values are codes, to follow "has": "a colour table". */
  signOfClasses?: string;
}

/** A grid as its file stores it. */
export interface StoredGrid extends Omit<Grid, "georeference">, GridFacts {
  /** Whether the option `band` was heeded. */
  hasBands?: boolean;
}
