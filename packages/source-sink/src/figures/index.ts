import type { Figure } from "@coexist/core/figures";
import { alleeEffect } from "./mutualism/allee-effect.js";
import { perCapitaGrowth as growthOfPairs } from "./mutualism/per-capita-growth.js";
import { phasePlanes as planesOfMutualists } from "./mutualism/phase-planes.js";
import { rescue } from "./mutualism/rescue.js";
import { criterion } from "./source-sink/criterion.js";
import { perCapitaGrowth } from "./source-sink/per-capita-growth.js";
import { phasePlanes } from "./source-sink/phase-planes.js";
import { uniform } from "./source-sink/uniform.js";
import { variation } from "./source-sink/variation.js";

/** The lecture's results as figures, each with its claims. */
export const figures: Figure[] = [
  uniform,
  variation,
  criterion,
  phasePlanes,
  perCapitaGrowth,
  alleeEffect,
  rescue,
  planesOfMutualists,
  growthOfPairs,
];
