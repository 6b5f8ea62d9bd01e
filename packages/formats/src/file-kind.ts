import { limits } from "@coexist/core";
import type { Notes } from "./reading.js";

const readable = "save it as CSV or xlsx (a map as GeoTIFF or ESRI ASCII)";

/** Leading bytes of files that people often have, and what to do with each. */
const unreadable: [signature: RegExp, advice: string][] = [
  [/^d0cf11e0/, "is an old Excel file (xls) or has a password; save it as xlsx or CSV"],
  [/^(1f8b|425a68..314159|fd377a58)/, `is compressed, or an R data file; unpack it or ${readable}`],
  [/^(89484446|4344460[125])/, "is a netCDF or HDF file; save the layer as GeoTIFF"],
  [/^0000270a/, "is a shapefile; save its table as CSV, or rasterize it to GeoTIFF"],
  [/^(89504e47|ffd8ff|4749463[8])/, "is a picture; save the map's values as GeoTIFF or ESRI ASCII"],
  [/^255044462d/, `is a PDF file; ${readable}`],
  [/^53514c69746520666f726d/, `is a GeoPackage or a database; ${readable}`],
  [
    /^76657273696f6e2068747470733a2f2f6769742d6c6673/,
    'is only a Git LFS pointer; fetch the data with "git lfs pull"',
  ],
];

/** What a file is by its first bytes, whatever its name says. */
export function fileKind(bytes: Uint8Array, notes: Notes): "tiff" | "zip" | "text" {
  if (bytes.length === 0) throw notes.fault("is empty; check that it was saved or copied whole");
  notes.requireWithin(bytes.length, limits.fileBytes, "bytes");
  const start = Array.from(bytes.subarray(0, 24), (byte) => byte.toString(16).padStart(2, "0"));
  const signature = start.join("");
  if (/^(49492[ab]00|4d4d002[ab])/.test(signature)) return "tiff";
  if (signature.startsWith("504b0304")) return "zip";
  const advice = unreadable.find(([pattern]) => pattern.test(signature))?.[1];
  if (advice) throw notes.fault(advice);
  return "text";
}
