import { isInputError } from "@coexist/core";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync, zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readGrid, readMatrix, readNetwork, readTable, writeGeoTiff } from "../src/index.js";
import { bytesOf, fixture, fixturesNamed, refusal, speciesFields } from "./samples.js";

const edit = fc.record({
  at: fc.noBias(fc.nat()),
  remove: fc.constantFrom(0, 1, 1, 1, 4, 1e6),
  insert: fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 1 }),
    fc.constantFrom(...'"\n,;\t .-09e<', "", "NA", "99999999").map(bytesOf),
  ),
});

function mutated(bytes: Uint8Array, edits: { at: number; remove: number; insert: Uint8Array }[]) {
  return edits.reduce((old, { at, remove, insert }) => {
    const start = at % (old.length + 1);
    return Buffer.concat([old.subarray(0, start), insert, old.subarray(start + remove)]);
  }, bytes);
}

const workbookParts = () => unzipSync(fixture("xlsx/study.xlsx"));
const firstSheet = "xl/worksheets/sheet1.xml";
const readSpecies = (bytes: Uint8Array) => readTable(bytes, { fields: speciesFields });

/** Each reader, with the numbers it gave. */
const readers = {
  grid: async (bytes: Uint8Array) => [...(await readGrid(bytes)).values],
  matrix: async (bytes: Uint8Array) => (await readMatrix(bytes)).rows.flat(),
  edges: async (bytes: Uint8Array) => [...((await readNetwork(bytes)).weight ?? [])],
  species: async (bytes: Uint8Array) => (await readSpecies(bytes)).numbers.fecundity ?? [],
};

async function expectResultOrRefusal(reading: Promise<number[]>) {
  const numbers = await reading.catch((error) => {
    if (isInputError(error) && error.message.startsWith("the file")) return [];
    throw error;
  });
  expect(numbers.filter((it) => typeof it !== "number" || Math.abs(it) === Infinity)).toEqual([]);
}

describe("a mutated file gives a result or an input error", () => {
  const edits = fc.array(edit, { minLength: 1, maxLength: 4 });

  test.each(Object.entries(readers))("%s", (kind, read) => {
    const files = fc.constantFrom(...fixturesNamed(`${kind}-`), "xlsx/study.xlsx");
    return fc.assert(
      fc.asyncProperty(files, edits, (file, changes) =>
        expectResultOrRefusal(read(mutated(fixture(file), changes))),
      ),
      { seed: 8, numRuns: 500 },
    );
  });

  test("the XML inside a workbook", () => {
    const parts = workbookParts();
    return fc.assert(
      fc.asyncProperty(edits, (changes) => {
        const bytes = zipSync(
          { ...parts, [firstSheet]: mutated(parts[firstSheet], changes) },
          { level: 0 },
        );
        return expectResultOrRefusal(readers.species(bytes));
      }),
      { seed: 8, numRuns: 100 },
    );
  });
});

describe("files that would fill the memory are refused", () => {
  const esri = (side: number) =>
    bytesOf(`ncols ${side}\nnrows ${side}\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n`);

  /** A GeoTIFF of 1000 cells with some of its tags, and the start of its data, replaced. */
  function tiffWith(tags: Record<number, number>, data: Uint8Array = new Uint8Array(), field = 8) {
    const bytes = writeGeoTiff({ rows: 1, columns: 1000, values: new Float64Array(1000) });
    const view = new DataView(bytes.buffer);
    const directory = view.getUint32(4, true);
    for (let entry = 0; entry < view.getUint16(directory, true); entry++) {
      const at = directory + 2 + 12 * entry;
      const value = tags[view.getUint16(at, true)];
      if (value !== undefined) view.setUint32(at + field, value, true);
    }
    bytes.set(data, 8);
    return bytes;
  }

  function zipClaiming(size: number) {
    const bytes = zipSync({ "xl/workbook.xml": new Uint8Array(3_000_000) }, { level: 0 });
    const directory = Buffer.from(bytes).lastIndexOf("PK\x01\x02");
    new DataView(bytes.buffer).setUint32(directory + 24, size, true);
    return bytes;
  }

  function workbookWith(cell: string) {
    const parts = workbookParts();
    const xml = strFromU8(parts[firstSheet]).replace(
      "</sheetData>",
      `<row>${cell}</row></sheetData>`,
    );
    return zipSync({ ...parts, [firstSheet]: strToU8(xml) });
  }

  const deflated = zlibSync(new Uint8Array(3_000_000));

  test.each([
    ["an ESRI header past the limit", esri(1e6), /limit of 25,000,000/],
    ["an ESRI header that lies", esri(5000), /promises 5,000 × 5,000 values but there are 3/],
    ["a GeoTIFF past the limit", tiffWith({ 256: 1e6, 257: 1e6 }), /limit of 25,000,000/],
    ["a GeoTIFF that lies", tiffWith({ 256: 5000, 257: 5000 }), /damaged or cut off/],
    ["a TIFF tag that lies", tiffWith({ 273: 1e9 }, undefined, 4), /past the end/],
    ["a Deflate bomb", tiffWith({ 259: 8, 279: deflated.length }, deflated), /more than its size/],
    ["a zip bomb", zipClaiming(2e9), /2,000,000,000 unpacked bytes/],
    ["a zip bomb that lies", zipClaiming(100), /damaged/],
    ["a cell far out on a sheet", workbookWith('<c r="XFD1048576"><v>1</v></c>'), /workbook cells/],
    ["a row without end", bytesOf("1,".repeat(200_000)), /limit of 100,000 columns/],
    ["an old Excel file", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /save it as xlsx/],
  ])("%s", async (_, bytes, message) => {
    await expect(readGrid(bytes)).rejects.toMatchObject(refusal(message));
  });

  test("XML entities", async () => {
    const xml =
      '<?xml version="1.0"?>\n<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml>&b;</graphml>';
    await expect(readNetwork(bytesOf(xml))).rejects.toMatchObject(
      refusal(/line 2: declares XML entities/),
    );
  });

  test("a long table of too many species", async () => {
    const rows = Array.from({ length: 2001 }, (_, at) => `s${at},s0,1\n`);
    await expect(readMatrix(bytesOf(rows.join("")))).rejects.toMatchObject(
      refusal(/2,001 species/),
    );
  });
});
