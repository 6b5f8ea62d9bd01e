export * from "./extent.js";
export * from "./slices.js";
export * from "./species-groups.js";
export * from "./study-view.js";
export * from "./sweep-layers.js";
export * from "./titles.js";
