import type { Analysis } from "./analysis.js";
import { assembly } from "./assembly/analysis.js";
import { invasion } from "./invasion/analysis.js";
import { pairs } from "./pairs/analysis.js";
import { partition } from "./partition/analysis.js";

/** In the order of their tables, sentences and charts. */
export const builtInAnalyses: readonly Analysis[] = [invasion, partition, pairs, assembly];

export const analysisNames: readonly string[] = builtInAnalyses.map(({ name }) => name);
