export type { Analysis, Cell, Findings, Subject } from "./analyses/analysis.js";
export type { AssembledCommunity, Assembly } from "./analyses/assembly/assemble.js";
export type { AssemblyVerdict } from "./analyses/assembly/verdict.js";
export { analysisNames } from "./analyses/built-in.js";
export type { Effect } from "./analyses/effect.js";
export type { InvasionVerdict } from "./analyses/invasion/verdict.js";
export type { Overview, SpeciesOverview } from "./analyses/overview.js";
export {
  type Distribution,
  meanOf,
  supportOf,
  varianceOf,
  type Varying,
} from "./distributions/distribution.js";
export {
  expectation,
  gaussRule,
  type QuadratureRule,
  quadratureRule,
} from "./distributions/quadrature.js";
export { samplerOf } from "./distributions/sampler.js";
export { type Bounds, varyingSchema } from "./distributions/varying-schema.js";
export type { StudyChart, StudyView } from "./drawing/study-view.js";
export { alignMatrix } from "./input/align-matrix.js";
export {
  type ColumnChoice,
  type Field,
  type FileOptions,
  type Files,
  type GridFile,
  gridFileSchema,
  type MatrixFile,
  matrixFileSchema,
  type NamedMatrix,
  type NetworkFile,
  networkFileSchema,
  type RowFilter,
  type Table,
  type TableFile,
  tableFileShape,
} from "./input/files.js";
export { InputError, isInputError, type Path } from "./input/input-error.js";
export { limits, requireWithin } from "./input/limits.js";
export { listNames, listUnmatched, nearestName, suggestName } from "./input/nearest-name.js";
export { parseInput } from "./input/parse-input.js";
export {
  inlineSpecies,
  resolveSpecies,
  type Species,
  speciesShape,
  type Traits,
} from "./input/species.js";
export { diversityColumns, partitionDiversity, shannonIndex } from "./model/diversity.js";
export {
  defineModel,
  type Example,
  type Model,
  type Observer,
  type RunContext,
  type SetUpContext,
  type Simulation,
} from "./model/model.js";
export type { Communities, RareGrowth, Residents } from "./model/residents.js";
export type {
  Analyses,
  Invasion,
  Pair,
  PartitionTerm,
  PatchState,
  RunPortrait,
  RunResult,
  Space,
} from "./model/results.js";
export type { AnalysisName, DrawsFile, Scenario, SweepRange } from "./model/scenario.js";
export { runContext, setUpModel } from "./model/set-up-model.js";
export { BoundedCache } from "./numerics/bounded-cache.js";
export { type Derivative, DormandPrince, type Tolerances } from "./numerics/dormand-prince.js";
export { findRoot, rootSearch } from "./numerics/find-root.js";
export { KernelPool } from "./numerics/kernel-pool.js";
export { type Call, type Inline, optionsReader } from "./plain/options-reader.js";
export { refuseFiles } from "./plain/refuse-files.js";
export type { RunOptions, SpeciesOptions } from "./plain/run-options.js";
export { recordRun, type SimulationResult, type Snapshot } from "./plain/simulation-result.js";
export { sampleGamma } from "./random/continuous-samplers.js";
export { sampleBinomial, samplePoisson } from "./random/count-samplers.js";
export { Random, randomStream } from "./random/random.js";
export { arrangeGrid } from "./space/arrange-grid.js";
export {
  boundaries,
  type Boundary,
  type Georeference,
  type Grid,
  gridFromRows,
  rookNeighbours,
} from "./space/grid.js";
export { moransI } from "./space/morans-i.js";
export {
  type EdgeList,
  edgeListSchema,
  type Links,
  type Network,
  networkFromEdges,
  networkFromLinks,
  orderPatches,
  withoutWeightless,
} from "./space/network.js";
