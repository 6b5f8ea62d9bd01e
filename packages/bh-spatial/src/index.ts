export type { LatticeInvasion } from "./bh-spatial/analysis/invasion.js";
export { bhSpatial } from "./bh-spatial/model.js";
export {
  analyseLattice,
  type LatticeOptions,
  type LatticeResult,
  type LatticeSpecies,
  simulateLattice,
} from "./bh-spatial/simulate.js";
export * from "./bh-local/index.js";
export * from "./bh-stochastic/index.js";
