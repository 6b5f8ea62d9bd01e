export {
  type LocalCommunity,
  localCommunity,
  type LocalRun,
  simulateLocal,
} from "./local-community.js";
export { bhLocal } from "./model.js";
export type { LocalOptions, LocalTraits } from "./parameters.js";
export { competitiveAbility } from "./zero-growth.js";
