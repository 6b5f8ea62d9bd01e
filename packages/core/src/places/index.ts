export {
  type DistanceNetworkFile,
  distanceNetworkSchema,
  readDistanceNetwork,
} from "./distance-network.js";
export { linkWithin, requireReach } from "./link-within.js";
export { NeighbourSearch } from "./neighbour-search.js";
export { patchIdField, rowsById } from "./patch-ids.js";
export { earthRadius, flatten, type Places } from "./places.js";
export {
  degreesSchema,
  placeRoles,
  type PlacesFile,
  type PlacesTable,
  readPlaces,
} from "./read-places.js";
export {
  isPatchColumn,
  type PatchColumn,
  patchColumnSchema,
  patchesOfColumn,
  readPatchColumn,
} from "./patch-column.js";
export { cellFault, cellLines } from "../input/cell-lines.js";
export { rowFault } from "../input/input-error.js";
export { traitField } from "../input/trait-headers.js";
