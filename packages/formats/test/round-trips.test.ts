import type { Grid } from "@coexist/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csvLine, projectionText, readGrid, readMatrix, readOutputTable } from "../src/index.js";
import { writeCompressedGeoTiff, writeEsriAscii, writeGeoTiff } from "../src/index.js";
import { bytesOf, fixtureFiles, refusal } from "./samples.js";

const settings = { seed: 8, numRuns: 200 };
// Adding 0 turns -0 into 0, which text does not tell apart.
const number = fc.double({ min: -1e30, max: 1e30, noNaN: true }).map((value) => value + 0);
const cellValue = fc.oneof(
  number,
  fc.integer({ min: -1e7, max: 1e7 }).map((it) => it / 1000),
  fc.constant(NaN),
);

describe("result tables", () => {
  test("cells are written as R and spreadsheets expect", () => {
    expect(
      csvLine([
        1e-7,
        NaN,
        undefined,
        true,
        -Infinity,
        "Poa × jemtlandica",
        'a,"b"',
        "=1+1",
        "@x",
        "-5",
        "NA",
      ]),
    ).toBe(`1e-7,NA,NA,TRUE,-Inf,Poa × jemtlandica,"a,""b""",'=1+1,'@x,"-5","NA"\n`);
  });

  test("any cells come back", () => {
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom(..."'\"=+-@ ,\n\r\t1.exNA") }),
      fc.constantFrom("NA", "TRUE", "Inf", "Infinity", "-Infinity", "0x1A", "1e5"),
    );
    const row = fc.tuple(text, fc.oneof(cellValue, text, fc.boolean()), fc.oneof(cellValue, text));
    const names = ["species", "__proto__", "=a,b"];
    fc.assert(
      fc.property(fc.array(row), (rows) => {
        const read = readOutputTable([names, ...rows].map(csvLine).join(""));
        expect(read.map(Object.entries)).toEqual(
          rows.map((cells) => cells.map((cell, at) => [names[at], cell])),
        );
      }),
      settings,
    );
  });

  test("names stay text, and a row that is cut off is refused", () => {
    expect(readOutputTable("run,patch,survivors\r\n1,7,\r\n")).toEqual([
      { run: 1, patch: "7", survivors: "" },
    ]);
    expect(() => readOutputTable("a,b\n1,2\n3")).toThrow(expect.objectContaining(refusal(/row 2/)));
  });
});

describe("maps", () => {
  const size = fc.integer({ min: 1, max: 9 });
  const coordinate = fc.integer({ min: -1e9, max: 1e9 }).map((it) => it / 128);
  const cellSize = fc.constantFrom(0.25, 30, 1000);
  const grids = fc.tuple(size, size).chain(([rows, columns]) =>
    fc.record({
      rows: fc.constant(rows),
      columns: fc.constant(columns),
      values: fc
        .array(cellValue, { minLength: rows * columns - 1, maxLength: rows * columns - 1 })
        .map((values) => Float64Array.of(...values, 1)),
      georeference: fc.record({
        left: coordinate,
        top: coordinate,
        cellWidth: cellSize,
        cellHeight: cellSize,
      }),
    }),
  );

  test.each([writeCompressedGeoTiff, writeEsriAscii, writeGeoTiff])(
    "%o keeps values and place",
    (write) =>
      fc.assert(
        fc.asyncProperty(grids, async (grid) => {
          expect(await readGrid(write(grid), { noData: 1e99 })).toEqual(grid);
        }),
        settings,
      ),
  );

  test.each([writeCompressedGeoTiff, writeEsriAscii, writeGeoTiff])(
    "%o keeps a grid larger than one piece of the file",
    async (write) => {
      const values = Float64Array.from({ length: 150 * 200 }, (_, cell) => Math.sin(cell));
      const grid: Grid = { rows: 150, columns: 200, values };
      expect((await readGrid(write(grid))).values).toEqual(values);
    },
  );

  test("a compressed map of a species with a small range is small", () => {
    const values = Float64Array.from({ length: 90_000 }, (_, cell) =>
      cell < 900 ? Math.sin(cell) : 0,
    );
    expect(writeCompressedGeoTiff({ rows: 300, columns: 300, values }).length).toBeLessThan(20_000);
  });

  test.each(["gdal/grid-ascii.asc", "gdal/grid-pixel-is-point.tif"])(
    "the projection of %s crosses both ways",
    async (file) => {
      const grid = await fixtureFiles.grid({ file });
      const viaTiff = await readGrid(writeGeoTiff(grid));
      const viaAscii = await readGrid(writeEsriAscii(viaTiff), {
        prj: bytesOf(projectionText(viaTiff)!),
      });
      expect(viaAscii.georeference).toMatchObject({ left: 500000, top: 6100060 });
      expect(projectionText(viaAscii)).toMatch(/UTM_Zone_33N.*"Central_Meridian",15.0/);
    },
  );
});

test("a named matrix comes back from any dialect", () => {
  const name = fc.stringMatching(/^[A-Z][a-zé]{3,6}[ ,;"][a-z]{2,5}$/);
  const matrices = fc.uniqueArray(name, { minLength: 2, maxLength: 5 }).chain((names) => {
    const length = { minLength: names.length, maxLength: names.length };
    return fc.record({
      names: fc.constant(names),
      rows: fc.array(fc.array(cellValue, length), length),
    });
  });
  const dialects = fc.record({
    marks: fc.constantFrom(",.", ";,", ";.", "\t.", "\t,", " .", " ,"),
    lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
    encoding: fc.constantFrom<BufferEncoding>("utf8", "utf16le"),
    title: fc.constantFrom([], ["Table 2"], ["Effects, by pair of species", ""]),
    corner: fc.constantFrom([], ['""'], ["species"]),
  });
  return fc.assert(
    fc.asyncProperty(
      matrices,
      dialects,
      async (matrix, { marks, lineEnd, encoding, title, corner }) => {
        // One value shows the decimal mark, as a file of nothing but 1,234 would not.
        matrix.rows[0][0] = 0.5;
        const names = matrix.names.map((it) => `"${it.replaceAll('"', '""')}"`);
        const cell = (value: number) => String(value).replace(".", marks[1]).replace("NaN", "NA");
        const rows = [
          [...corner, ...names],
          ...matrix.rows.map((row, at) => [names[at], ...row.map(cell)]),
        ];
        const text = [...title, ...rows.map((cells) => cells.join(marks[0]))].join(lineEnd);
        expect(await readMatrix(Buffer.from(text, encoding))).toEqual(matrix);
      },
    ),
    { ...settings, numRuns: 500 },
  );
});
