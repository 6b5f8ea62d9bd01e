import { describe, expect, test } from "vitest";
import {
  fixtureFiles as files,
  fixturesNamed,
  linksOf,
  refusal,
  rowsOf,
  speciesFields,
} from "./samples.js";

const grid = [
  [1.5, 4, NaN],
  [7.25, 9, 3],
];
const matrix = {
  names: ["Poa annua", "Bromé", "Festuca"],
  rows: [
    [0.1, 0.02, 0.35],
    [0.4, 0.5, 0.06],
    [0.7, 1.25, 0.9],
  ],
};
const species = {
  text: { name: ["Poa annua", 'a,"b"', "Bromé"] },
  numbers: { fecundity: [1250.5, 40, 100000], seedSurvival: [0.25, NaN, 0.5] },
};
const workbook = "xlsx/study.xlsx";
const requests = (kind: string) => [
  ...fixturesNamed(`${kind}-`).map((file) => ({ file })),
  { file: workbook, sheet: kind },
];

describe("the same data from R, pandas, NumPy, GDAL, NetworkX and igraph", () => {
  test.each(requests("grid"))("$file", async (request) => {
    expect(rowsOf(await files.grid(request))).toEqual(grid);
  });
  test.each(requests("matrix"))("$file", async (request) => {
    expect(await files.matrix(request)).toEqual(matrix);
  });
  test.each(requests("species"))("$file", async (request) => {
    expect(await files.table(request, speciesFields)).toMatchObject(species);
  });
  test.each(requests("edges"))("$file", async (request) => {
    expect(linksOf(await files.network(request))).toBe("bog-east:1.25 east-north:0.5 north-west:2");
  });
});

describe("GeoTIFF", () => {
  test.each(fixturesNamed("grid-").filter((file) => file.startsWith("gdal")))(
    "%s lies where GDAL put it",
    async (file) => {
      const { georeference } = await files.grid({ file });
      expect(georeference).toMatchObject({
        left: 500000,
        top: 6100060,
        cellWidth: 30,
        cellHeight: 30,
      });
      expect(georeference?.projection?.wkt).toMatch(/^PROJCS\["WGS_1984_UTM_Zone_33N"/);
    },
  );
  test.each(fixturesNamed("bands-"))("%s gives the band asked for", async (file) => {
    const tripled = grid.map((row) => row.map((value) => 3 * value));
    expect(rowsOf(await files.grid({ file, band: 3 }))).toEqual(tripled);
    await expect(files.grid({ file, band: 4 })).rejects.toMatchObject(
      refusal(/3 bands, so no band 4/),
    );
  });
  test("LERC is refused with the fix", async () => {
    await expect(files.grid({ file: "gdal/lerc.tif" })).rejects.toMatchObject(
      refusal(/save it with Deflate or LZW/),
    );
  });
  test("LZW data that fill the table of codes", async () => {
    const { values } = await files.grid({ file: "gdal/long-lzw.tif" });
    expect([...values]).toEqual(
      Array.from({ length: 7200 }, (_, at) => Math.floor((at * at) / 7) % 251),
    );
  });
  test("blocks that a sparse file leaves out have no data", async () => {
    const row = [...Array(16).fill(2), ...Array(16).fill(NaN)];
    expect(rowsOf(await files.grid({ file: "gdal/sparse.tif" }))).toEqual(Array(16).fill(row));
  });
});

describe("xlsx", () => {
  test("a fault on a sheet that nobody chose points to the others", async () => {
    await expect(files.matrix({ file: workbook })).rejects.toMatchObject(
      refusal(/"matrix".*choose with "sheet"/),
    );
  });
  test("a sheet by its place", async () => {
    expect(rowsOf(await files.grid({ file: workbook, sheet: 2 }))).toEqual(grid);
  });
  test.each([
    ["error", /line 3: "#DIV\/0!" in column "fecundity"/],
    ["formula", /line 3: "=1\+1"/],
    ["date", /line 3: "2024-05-01".*date/],
    ["specis", /did you mean "species"/],
  ])("sheet %s is refused", async (sheet, message) => {
    await expect(files.table({ file: workbook, sheet }, speciesFields)).rejects.toMatchObject(
      refusal(message),
    );
  });
});
