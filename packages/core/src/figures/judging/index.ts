export { allOf, exceeds, inEach, liesWithin } from "./comparisons.js";
export {
  gapBetween,
  jackknife,
  type Measure,
  normalMeasure,
  sampleMean,
  sampleShare,
} from "./measure.js";
export { type CurvePoint, fallsAlong, formatPoint, isHumped, risesAlong } from "./shapes.js";
export { tallyVerdicts } from "./tally.js";
