/** Limits that only files have. Those on cells, patches, links and species are in core. */
export const fileLimits = {
  /** A file that is read as one text; JavaScript holds little more in a string. */
  textBytes: 500_000_000,
  /** What a gzip file holds. */
  gzipBytes: 500_000_000,
  /** The parts of an xlsx file, unpacked. */
  workbookBytes: 250_000_000,
  /** The rectangle from A1 to a sheet's last cell. */
  sheetCells: 25_000_000,
  columns: 100_000,
  /** All bands of a GeoTIFF that have to be unpacked to get at one. */
  imageBytes: 2_000_000_000,
} as const;
