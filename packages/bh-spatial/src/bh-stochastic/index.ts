export { bhStochastic } from "./model.js";
export type { StochasticOptions, StochasticTraits } from "./parameters.js";
export { simulateStochastic, type StochasticRun } from "./simulate.js";
export { expectedSquareRoot, type RareInvader } from "./square-root-growth.js";
