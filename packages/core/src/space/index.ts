export { gridDifference } from "./grid-difference.js";
export { cellSize, describeUnevenCells, inDegrees } from "./map-units.js";
export { occupancyOf } from "./occupancy.js";
