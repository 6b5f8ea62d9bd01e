// What only Coexist's own packages share. It is outside the promise on names: any release may change it.
export * from "./analyses/index.js";
export * from "./drawing/index.js";
export * from "./figures/judging/index.js";
export * from "./host/index.js";
export * from "./inference/index.js";
export { leaveOneOut, unsettledResidents } from "./model/residents.js";
export * from "./numerics/index.js";
export * from "./numerics/vectors.js";
export * from "./places/index.js";
export * from "./space/index.js";
export * from "./paths/index.js";
export { readyToSetUp } from "./model/set-up-model.js";
export { drawNormalScores, fromNormalScores } from "./distributions/normal-score.js";
