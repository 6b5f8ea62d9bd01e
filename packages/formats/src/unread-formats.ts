/* eslint-disable no-control-regex -- formats begin with control characters */

const readable = "save it as CSV or xlsx (a map as GeoTIFF or ESRI ASCII)";
const toGeoTiff =
  'save the layer as GeoTIFF: in R, terra::writeRaster(terra::rast(FILE), "map.tif")';
const fromR = "load it in R, and save it with write.csv() or, for a map, terra::writeRaster()";
const fromVectors = "save its points as GeoJSON or CSV, or rasterize it to GeoTIFF";
const besideMap = "belongs beside a map and is read with it; name the map's own file";

/** How files that people often have begin, one character for each byte, and what to do with each. */
const byContent: [start: RegExp, advice: string][] = [
  [/^\xd0\xcf\x11\xe0/, "is an old Excel file (xls) or has a password; save it as xlsx or CSV"],
  [
    /^(RD[ABX][23]\n|[XB]\n\0\0\0[\x02\x03]|A\n[23]\n\d{6}\n)/,
    `is an R data file (rds or RData); ${fromR}`,
  ],
  [
    /^(BZh.1AY|\xfd7zX)/,
    `is packed with bzip2 or xz, as R data files can be; unpack it or ${readable}`,
  ],
  [
    /^(\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|[^]{257}ustar[\0 ])/,
    "is an archive; unpack it and name the file inside",
  ],
  [/^(\x89HDF|CDF[\x01\x02\x05]|\x0e\x03\x13\x01)/, `is a NetCDF or HDF file; ${toGeoTiff}`],
  [/^\[general\]\s[^]*\[georeference\]/i, `is a grid of R's raster package (grd); ${toGeoTiff}`],
  [/^(DSAA\s+\d|DSBB[^]?[^]?[^]?\0|DSRB\x04)/, `is a Surfer grid; ${toGeoTiff}`],
  [/^EHFA_HEADER_TAG/, `is an Erdas Imagine file (img); ${toGeoTiff}`],
  [/^GRIB[^]{3}[\x01\x02]/, `is a GRIB file; ${toGeoTiff}`],
  [/^\s*<VRTDataset/, `is a virtual raster (vrt); ${toGeoTiff}`],
  [/^(north|proj):\s[^]*^rows:\s/im, `is a GRASS ASCII grid; ${toGeoTiff}`],
  [
    /^ENVI\s+\w+\s*=|^(?=[^]*^nbits\s+\d)[^]*^nrows\s+\d|^file format\s*: idrisi|^NAME\s*=[^]*^DATAFORMAT\s*=/im,
    `is only the header of a map in binary form; ${toGeoTiff}`,
  ],
  [/^\s*(<PAMDataset|(PROJ|GEOG)CR?S\[")/, besideMap],
  [/^\0\0\x27\x0a/, `is a shapefile; ${fromVectors}`],
  [/^SQLite format/, `is a GeoPackage or a database; ${fromVectors}`],
  [/^(<\?xml[^>]*>)?\s*<(kml|gpx)\b/, `is a KML or GPX file; ${fromVectors}`],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8|\0\0\0\x0cjP)/,
    "is a picture; save the map's values as GeoTIFF or ESRI ASCII",
  ],
  [/^%PDF-/, `is a PDF file; ${readable}`],
  [/^(PAR1\x15|ARROW1\0|FEA1\0)/, "is a Parquet or Feather file; save the table as CSV"],
  [/^\x93NUMPY/, "is a NumPy array; save it as text with numpy.savetxt()"],
  [/^MATLAB \d\.\d MAT-file/, "is a MATLAB file; save it as CSV with writematrix()"],
  [/^(\$FL[23]@|<stata_dta>)/, "is an SPSS or Stata file; save the table as CSV"],
  [/^version https:\/\/git-lfs/, 'is only a Git LFS pointer; fetch the data with "git lfs pull"'],
];

/** Formats that are bare numbers, or nearly, can be told only by their names. */
const byName: [name: RegExp, advice: string][] = [
  [
    /\.(gri|bil|bsq|bip|flt|rst|sdat|adf|img|hgt|envi|bin|raw)$/i,
    `is a map in a binary form that is not read; ${toGeoTiff}`,
  ],
  [/\.dbf$/i, "is a dBase table, as in a shapefile; save it as CSV"],
];

/** What to say of a file in a format that is known and not read. `start` is its first bytes. */
export function adviceOnFormat(start: string, file: string): string | undefined {
  const isBinary = /[\0-\x08]/.test(start) && !/^(\xff\xfe|\xfe\xff)/.test(start);
  const [, advice] =
    byContent.find(([pattern]) => pattern.test(start)) ??
    byName.find(([pattern]) => isBinary && pattern.test(file)) ??
    [];
  return advice;
}
