export type {
  Axis,
  Chart,
  Datum,
  DominancePanel,
  GraphPanel,
  Layer,
  MapPanel,
  NetworkPanel,
  Panel,
  PhasePanel,
  PlotPanel,
} from "./chart.js";
export { citeFigures } from "./cite-figures.js";
export { clearlyExceeds, type Estimate, estimateMean, formatEstimate } from "./estimate.js";
export type { Claim, Figure, Outcome, Outcomes, Row, TableName, Verdict } from "./figure.js";
export { columnOf, groupRows, rowsWhere } from "./rows.js";
