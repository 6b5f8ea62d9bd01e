export { localAssembly } from "./bh-local/assembly.js";
export { localInvasion, localPartition } from "./bh-local/invasion.js";
export { type LocalCommunity, localCommunity } from "./bh-local/local-community.js";
export { bhLocal } from "./bh-local/model.js";
export type { LocalOptions, LocalSpecies } from "./bh-local/options.js";
export { localPairs } from "./bh-local/pairs.js";
export { type LocalResult, simulateLocal } from "./bh-local/simulate.js";
export { competitiveAbility } from "./bh-local/zero-growth.js";
export type { LatticeInvasion } from "./bh-spatial/analysis/invader-growth.js";
export { latticeAssembly, latticeInvasion } from "./bh-spatial/invasion.js";
export { bhSpatial } from "./bh-spatial/model.js";
export type { PatchList } from "./bh-spatial/input/map-forms.js";
export type {
  LandscapeOptions,
  LandscapeSpecies,
  LatticeMap,
  LatticeOptions,
  LatticeSpecies,
} from "./bh-spatial/options.js";
export { type LatticeResult, simulateLattice } from "./bh-spatial/simulate.js";
export type { CurveName } from "./curve.js";
export { stochasticInvasion } from "./bh-stochastic/invasion.js";
export { bhStochastic } from "./bh-stochastic/model.js";
export type { StochasticOptions, StochasticSpecies } from "./bh-stochastic/options.js";
export { simulateStochastic, type StochasticResult } from "./bh-stochastic/simulate.js";
export { expectedSquareRoot, type RareInvader } from "./bh-stochastic/square-root-growth.js";
export type { YearsOptions } from "./years/schema.js";
