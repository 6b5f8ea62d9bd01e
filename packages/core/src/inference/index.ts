export { ChebyshevTable } from "../numerics/chebyshev-table.js";
export { logRisingRatio } from "../numerics/special-functions.js";
export {
  type DrawSummary,
  effectiveSize,
  quantileOf,
  summarizeDraws,
} from "./chain-diagnostics.js";
export { covarianceAt, type LogDensity } from "./log-density.js";
export { type Box, maximize, type Peak } from "./maximize.js";
export { sampleDensity, TOLERATED_DIVERGENCE } from "./sample-density.js";
