export {
  type AlleeThreshold,
  alleeThreshold,
  rescueThreshold,
} from "./mutualism/allee-threshold.js";
export {
  mutualismEquilibria,
  type MutualismEquilibrium,
  mutualismJacobian,
} from "./mutualism/equilibria.js";
export type { MutualismFunctions } from "./mutualism/general-form.js";
export { mutualismInvasion } from "./mutualism/invasion.js";
export { mutualism } from "./mutualism/model.js";
export type { MutualismOptions, MutualismRates } from "./mutualism/options.js";
export { type MutualismResult, simulateMutualism } from "./mutualism/simulate.js";
export { type Stability, stabilityOf } from "./space/equilibria.js";
export {
  sourceSinkEquilibria,
  type SourceSinkEquilibrium,
  sourceSinkJacobian,
} from "./source-sink/equilibria.js";
export { sourceSinkAssembly, sourceSinkInvasion } from "./source-sink/invasion.js";
export { sourceSink } from "./source-sink/model.js";
export { type NonDimensionalForm, nonDimensionalize } from "./source-sink/non-dimensional.js";
export type { SourceSinkOptions, SourceSinkSpecies } from "./source-sink/options.js";
export { simulateSourceSink, type SourceSinkResult } from "./source-sink/simulate.js";
export { type PatchRole, sourcesAndSinks } from "./source-sink/sources-and-sinks.js";
export {
  criticalDispersal,
  twoPatchCriterion,
  twoPatchGrowthRate,
  type TwoPatchOptions,
} from "./source-sink/two-patches.js";
export type { LandscapeOptions } from "./space/landscape.js";
export type { PerPatch } from "./space/per-patch.js";
export type { CourseOptions, PatchesResult } from "./space/run-patches.js";
