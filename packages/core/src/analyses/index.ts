export type { Course, SpeciesEffect, Stretch, Trend } from "./effect.js";
export { assemble } from "./assembly/assemble.js";
export { builtInAnalyses } from "./built-in.js";
export type { InvasionFindings } from "./invasion/analysis.js";
export { invasionVerdict } from "./invasion/verdict.js";
export { measureAll } from "./measure-all.js";
export { whereFound } from "./findings-in-words.js";
export * from "./wording.js";
