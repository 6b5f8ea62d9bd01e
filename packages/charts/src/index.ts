export { studyCharts } from "./study/study-charts.js";
export type { StudyChart, StudyView } from "@coexist/core";
export { textWidth } from "./vega-lite/text-width.js";
export { toVegaLite } from "./vega-lite/to-vega-lite.js";
