// Packs the .prj text of each EPSG code into src/projection/, because the full list is 15 MB.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateRawSync } from "node:zlib";

const require = createRequire(import.meta.url);
const systems = [
  ...require("@esri/proj-codes/pe_list_geogcs.json").GeographicCoordinateSystems,
  ...require("@esri/proj-codes/pe_list_projcs.json").ProjectedCoordinateSystems,
];
const lines = systems.filter(({ wkid }) => wkid < 32767).map(({ wkid, wkt }) => `\n${wkid} ${wkt}`);
const packed = deflateRawSync(`${lines.join("")}\n`, { level: 9 }).toString("base64");

writeFileSync(
  new URL("../src/projection/epsg-list.generated.ts", import.meta.url),
  `/*! Coordinate systems from @esri/proj-codes, copyright Esri, Apache License 2.0, after the EPSG dataset of IOGP. */
export const packedEpsgList: string = "${packed}";
`,
);
