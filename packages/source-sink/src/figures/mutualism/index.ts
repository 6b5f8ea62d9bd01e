import { citeFigures, type Figure } from "@coexist/core/figures";
import { alleeEffect } from "./allee-effect.js";
import { perCapitaGrowth } from "./per-capita-growth.js";
import { phasePlanes } from "./phase-planes.js";
import { rescue } from "./rescue.js";

/** The lecture's results on mutualism. */
export const mutualism: Figure[] = citeFigures("the lecture slides", [
  alleeEffect,
  rescue,
  phasePlanes,
  perCapitaGrowth,
]);
