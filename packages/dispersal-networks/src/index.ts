export { distanceNetwork, type DistanceNetworkOptions } from "./distance-network.js";
export { colonizationProbabilities, neighboursToOutweigh } from "./equations.js";
export { generateNetwork, type GenerateNetworkOptions } from "./generate-network.js";
export type { NetworkKind } from "./generators/recipe.js";
export { networksInvasion } from "./invasion.js";
export { dispersalNetworks } from "./model.js";
export type { NetworksOptions, NetworksSpecies } from "./options.js";
export { type NetworksResult, simulateNetworks } from "./simulate.js";
