export { createFiles, type FilesOptions } from "./create-files.js";
export { type CellValue, csvCell, csvLine } from "./output/csv-cell.js";
export { readOutputTable } from "./output/read-output-table.js";
export { writeEsriAscii } from "./output/write-esri-ascii.js";
export { writeCompressedGeoTiff, writeGeoTiff } from "./output/write-geotiff.js";
export { readGrid, readMatrix, readNetwork, type ReadOptions, readTable } from "./plain-readers.js";
export { projectionText } from "./projection/projection-text.js";
export type { Reading } from "./reading.js";
export { decodeText } from "./text/decode-text.js";
