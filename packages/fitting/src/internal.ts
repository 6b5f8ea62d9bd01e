// What only Coexist's own apps share. It is outside the promise on names: any release may change it.
export { meadowTables } from "./example/meadow.js";
export { fitTemplate } from "./example/template.js";
export { comparePooled } from "./outcomes/pooling.js";
export { groupFileStems } from "./output/file-stems.js";
export { fitMedians } from "./output/scenarios.js";
export { fitHeaders } from "./output/tables.js";
export { estimateFitSeconds } from "./running/estimate-time.js";
export { countFitTasks } from "./running/run-fit.js";
export { fitJsonSchema } from "./schema.js";
export { planInWords } from "./words/answer.js";
export { priorsInWords } from "./words/assumptions.js";
export { fitVerdictKey, fitVerdictTables, type VerdictTable } from "./words/verdict-tables.js";
