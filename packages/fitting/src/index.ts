export type { FitChart } from "./charts/fit-chart.js";
export { fitCharts } from "./charts/fit-charts.js";
export { type FitOptions, fitPlants, type FocalPlant } from "./fit-plants.js";
export {
  type Doubt,
  fitConclusions,
  type GroupConclusions,
  type Verdict,
} from "./outcomes/conclusions.js";
export { fitScenarios, type FittedScenario } from "./output/scenarios.js";
export { fitTables } from "./output/tables.js";
export { planFit } from "./running/plan-fit.js";
export type { FitPlan } from "./running/plan.js";
export { type Fit, type FitPerformer, runFit } from "./running/run-fit.js";
export { type FitTask, type FitTaskResult, performFitTask } from "./running/tasks.js";
export { checkFitScenario, type FitScenario } from "./schema.js";
export { fitInWords } from "./words/answer.js";
export { fitAssumptions, fitDiagnostics } from "./words/assumptions.js";
export { fitWarnings } from "./words/warnings.js";
