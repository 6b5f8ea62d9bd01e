export { answerInWords } from "./analysis/answer.js";
export type { InvasionVerdict } from "./analysis/invasion-verdict.js";
export {
  type Overview,
  type SpeciesOverview,
  Summarizer,
  type Tally,
} from "./analysis/summarizer.js";
export { findThreshold, type Threshold, type ThresholdQuestion } from "./analysis/threshold.js";
export { estimateRunSeconds } from "./running/estimate-time.js";
export { reportFailure, type RunListener, runRange } from "./running/run-range.js";
export { runStudy, type StudyResult } from "./running/run-study.js";
export { describeParameters, type Parameter } from "./scenario/describe-parameters.js";
export { parseScenario, type ScenarioSource, scenarioSource } from "./scenario/parse-scenario.js";
export { scenarioJsonSchema } from "./scenario/scenario-schema.js";
export { applySettings, parseSetting, type Setting } from "./scenario/settings.js";
export { scenarioTemplate, scenarioToYaml } from "./scenario/write-scenario.js";
export { checkStudy, createStudy, type Study } from "./study.js";
export type { Sweep, SweepAxis } from "./sweep/sweep.js";
export { type Cell, tableHeaders } from "./tables/headers.js";
export type { RowSink } from "./tables/run-rows.js";
