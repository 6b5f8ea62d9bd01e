// What only Coexist's own packages share. It is outside the promise on names: any release may change it.
export { leaveOneOut, unsettledResidents } from "./model/residents.js";
export { linearSolver } from "./numerics/bicgstab.js";
export { eigenvaluesOf } from "./numerics/eigenvalues.js";
export { dominantMode } from "./numerics/lanczos.js";
export { settleMap } from "./numerics/settle-map.js";
export * from "./numerics/vectors.js";
export * from "./places/index.js";
