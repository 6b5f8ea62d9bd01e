import type { Figure } from "@coexist/core/figures";
import { mutualism } from "./mutualism/index.js";
import { sourceSink } from "./source-sink/index.js";

/** The lecture's results, as scenarios, charts and claims. */
export const figures: Figure[] = [...sourceSink, ...mutualism];
