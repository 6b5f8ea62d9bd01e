export type { FitChart } from "./charts/fit-chart.js";
export { fitCharts } from "./charts/fit-charts.js";
export { meadowTables } from "./example/meadow.js";
export { fitTemplate } from "./example/template.js";
export { type FitOptions, fitPlants, type FocalPlant } from "./fit-plants.js";
export {
  type Doubt,
  fitConclusions,
  type GroupConclusions,
  type Verdict,
} from "./outcomes/conclusions.js";
export { comparePooled } from "./outcomes/pooling.js";
export { groupFileStems } from "./output/file-stems.js";
export { fitMedians, fitScenarios, type FittedScenario } from "./output/scenarios.js";
export { fitHeaders, fitTables } from "./output/tables.js";
export { estimateFitSeconds } from "./running/estimate-time.js";
export { planFit } from "./running/plan-fit.js";
export type { FitPlan } from "./running/plan.js";
export { countFitTasks, type Fit, type FitPerformer, runFit } from "./running/run-fit.js";
export { type FitTask, type FitTaskResult, performFitTask } from "./running/tasks.js";
export { checkFitScenario, fitJsonSchema, type FitScenario } from "./schema.js";
export { fitInWords, planInWords } from "./words/answer.js";
export { fitAssumptions, fitDiagnostics, priorsInWords } from "./words/assumptions.js";
export { fitVerdictKey, fitVerdictTables, type VerdictTable } from "./words/verdict-tables.js";
export { fitWarnings } from "./words/warnings.js";
