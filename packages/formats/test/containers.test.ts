import { isInputError } from "@coexist/core";
import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { withoutGzip } from "../src/gzip.js";
import { readGrid, readMatrix, readNetwork, readTable, writeGeoTiff } from "../src/index.js";
import { Notes } from "../src/reading.js";
import { bytesOf, fixture, refusal, rowsOf, speciesFields } from "./samples.js";

const latin = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));
const readSpecies = (bytes: Uint8Array, options = {}) =>
  readTable(bytes, { fields: speciesFields, ...options });

describe("gzip", () => {
  test.each([
    ["gdal/grid-lzw-nan.tif", readGrid],
    ["r/matrix-csv.csv", readMatrix],
    ["graphs/edges-igraph.graphml", readNetwork],
    ["pandas/species-utf16.txt", readSpecies],
  ])("%s reads as it does unpacked", async (file, read) => {
    expect(await read(gzipSync(fixture(file)))).toEqual(await read(fixture(file)));
  });

  test("several members, a wrong checksum, and the limit", async () => {
    const packed = gzipSync(bytesOf("4,7\n"));
    expect(rowsOf(await readGrid(Buffer.concat([packed, packed])))).toEqual([
      [4, 7],
      [4, 7],
    ]);
    await expect(withoutGzip(packed, new Notes("a"), 3)).rejects.toThrow(/limit of 3 bytes/);
    packed[packed.length - 6] ^= 1;
    await expect(readGrid(packed)).rejects.toMatchObject(refusal(/gzip file that is damaged/));
  });
});

test.each([
  ["a.rds", gzipSync(latin("X\n\0\0\0\x03\0\x04")), /R data file/],
  ["a.grd", latin("[general]\ncreator=R\n[georeference]\nnrows=2\nncols=2\n"), /R's raster.*terra/],
  ["a.gri", latin("\0\0\x80?\0\0\0@"), /binary form/],
  ["a.hdr", latin("BYTEORDER I\nNROWS 2\nNCOLS 2\nNBITS 32\n"), /only the header/],
  ["a.nc", latin("CDF\x01\0\0"), /NetCDF/],
  ["a.gpkg", latin("SQLite format 3\0"), /GeoPackage/],
  ["a.zip", zipSync({ "a.shp": latin("x") }), /zipped shapefile/],
  ["a.tgz", gzipSync(latin("a.csv".padEnd(257, "\0") + "ustar\0")), /is an archive/],
  ["a.tif", fixture("gdal/lerc.tif"), /uses LERC compression/],
])("%s is named for what it is", async (file, bytes, message) => {
  await expect(readGrid(bytes, { file })).rejects.toMatchObject(refusal(message));
});

/** A workbook with a chart on its first tab. `rows` have no addresses; "" is an empty cell. */
function workbook(
  rows: (string | number)[][],
  merged: string[] = [],
  change = (xml: string) => xml,
) {
  const kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const cell = (value: string | number) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : `<c t="inlineStr">${value && `<is><t>${value}</t></is>`}</c>`;
  const data = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  const merges = merged.map((area) => `<mergeCell ref="${area}"/>`).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${kind}"><sheets><sheet name="Plot" sheetId="2" r:id="b"/><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="${kind}/worksheet" Target="/xl/a.xml"/><Relationship Id="b" Type="${kind}/chartsheet" Target="b.xml"/></Relationships>`,
    "xl/a.xml": change(
      `<worksheet><sheetData>${data}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`,
    ),
    "xl/b.xml": "<chartsheet/>",
  };
  const entries = Object.entries(parts).map(([name, xml]) => [name, bytesOf(xml)]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

const plants = [
  ["Plants"],
  ["site", "name", "fecundity"],
  [],
  ["wet", "A", 5],
  ["", "B", ""],
  ["dry", "C", 7],
];
const merges = ["A1:C1", "A2:A3", "B2:B3", "C2:C3", "A4:A5", "C4:C5"];

describe("a workbook with a chart and no addresses", () => {
  test("reads merged cells as the sheet shows them", async () => {
    expect(await readSpecies(workbook(plants, merges), { where: { site: "wet" } })).toEqual({
      lines: [4, 5],
      text: { name: ["A", "B"] },
      numbers: { fecundity: [5, 5] },
    });
    const grid = await readGrid(
      workbook(
        [
          [4, "", 9],
          [7, 3, 5],
        ],
        ["A1:B1"],
      ),
    );
    expect(rowsOf(grid)).toEqual([
      [4, 4, 9],
      [7, 3, 5],
    ]);
  });

  test("counts the chart among its sheets", async () => {
    await expect(readSpecies(workbook(plants), { sheet: 1 })).rejects.toThrow(/"Plot" is a chart/);
    expect((await readSpecies(workbook(plants), { sheet: 2 })).lines).toEqual([4, 5, 6]);
  });

  test("does not take a formula that was never worked out for an empty cell", async () => {
    const bytes = workbook(plants, [], (xml) => xml.replace("<v>7</v>", '<f t="shared" si="0"/>'));
    await expect(readSpecies(bytes)).rejects.toThrow(/line 6: "="/);
  });
});

describe("mutated text gives a result or an input error", () => {
  const insert = fc.constantFrom(...'"\n,; .-09e<>/:Z', "", "NA", "99999999", "1e308");
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(4), insert), {
    minLength: 1,
    maxLength: 4,
  });
  const aux =
    '<PAMDataset><GeoTransform>1,2,0,3,0,-2</GeoTransform><PAMRasterBand band="1"><NoDataValue>4</NoDataValue><Scale>2</Scale></PAMRasterBand></PAMDataset>';
  const tiff = writeGeoTiff({ rows: 2, columns: 2, values: Float64Array.of(1, 4, 0, 2) });
  // Without its tag for the cells' size, it takes its place from the files beside it.
  tiff[Buffer.from(tiff).indexOf("\x0e\x83", 0, "latin1")] = 0;
  const packed = Buffer.from(gzipSync(bytesOf("4,7\n5,3\n"))).toString("latin1");

  test.each<[string, (mutate: (text: string) => string) => Promise<unknown>]>([
    ["points", (mutate) => readGrid(bytesOf(mutate("x,y,z\n10,5,1\n20,5,2\n10,6,3\n20,6,4\n")))],
    [
      "bare points",
      (mutate) => readGrid(bytesOf(mutate("10 5 1\n20 5 2\n30 5 2\n10 6 3\n20 6 4\n30 6 1\n"))),
    ],
    ["aux.xml", (mutate) => readGrid(tiff, { auxXml: bytesOf(mutate(aux)) })],
    [
      "world file",
      (mutate) => readGrid(tiff, { worldFile: bytesOf(mutate("2\n0\n0\n-2\n5\n9\n")) }),
    ],
    [
      "mask",
      (mutate) => readGrid(tiff, { mask: latin(mutate(Buffer.from(tiff).toString("latin1"))) }),
    ],
    ["gzip", (mutate) => readGrid(latin(mutate(packed)))],
    ["merged cells", (mutate) => readSpecies(workbook(plants, merges, mutate))],
  ])("%s", (_, read) =>
    fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const mutate = (text: string) =>
          changes.reduce(
            (old, [at, cut, added]) =>
              old.slice(0, at % (old.length + 1)) +
              added +
              old.slice((at % (old.length + 1)) + cut),
            text,
          );
        await read(mutate).catch((error) => expect(isInputError(error), error.stack).toBe(true));
      }),
      { seed: 16, numRuns: Number(process.env.FUZZ_RUNS ?? 50) },
    ),
  );
});
