import { citeFigures, type Figure } from "@coexist/core/figures";
import { criterion } from "./criterion.js";
import { perCapitaGrowth } from "./per-capita-growth.js";
import { phasePlanes } from "./phase-planes.js";
import { uniform } from "./uniform.js";
import { variation } from "./variation.js";

/** The lecture's results on competition. */
export const sourceSink: Figure[] = citeFigures("the lecture slides", [
  uniform,
  variation,
  criterion,
  phasePlanes,
  perCapitaGrowth,
]);
