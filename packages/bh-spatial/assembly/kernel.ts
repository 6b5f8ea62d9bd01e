// The dense loops of a generation, two numbers to a vector. Each does items `first` to before `end`
// of the work that a record in memory describes, writes only what belongs to those items, and keeps
// no state, so any split gives the same bytes. src/bh-spatial writes the records, and holds the
// readable version of each loop beside the code that writes its record.
export { filterColumns, restoreRows, transformRows } from "./convolve";
export { drawCounts } from "./counts";
export { land } from "./land";
export { toNeighbours } from "./neighbours";
export { reproduce } from "./reproduce";
export { transferDense, transferSparse } from "./transfer";
