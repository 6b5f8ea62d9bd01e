export { assemble } from "./assembly/assemble.js";
export { builtInAnalyses } from "./built-in.js";
export type { InvasionFindings } from "./invasion/analysis.js";
export { invasionVerdict } from "./invasion/verdict.js";
export { measureAll } from "./measure-all.js";
export { count, listed, MOST_NAMED, percent } from "./wording.js";
