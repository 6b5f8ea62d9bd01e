import type { GridFile } from "@coexist/core";
import { describe, expect, test } from "vitest";
import { readGrid } from "../src/index.js";
import { bytesOf, refusal, rowsOf } from "./samples.js";

const read = (text: string, options: Partial<GridFile> = {}) =>
  readGrid(bytesOf(text), { file: "map", ...options });
const expected = [
  [1.5, 4, NaN],
  [7.25, 9, 3],
];
const place = "xllcorner 10\nyllcorner 20\ncellsize 2\n";
const header = `ncols 3\nnrows 2\n${place}`;

describe("ESRI ASCII", () => {
  test.each([
    ["no NODATA_value", `${header}1.5 4 -9999\n7.25 9 3`],
    [
      "capitals, tabs and centres",
      "NCOLS\t3\r\nNROWS\t2\r\nXLLCENTER\t11\r\nYLLCENTER\t21\r\nCELLSIZE\t2\r\nNODATA_VALUE\t-9\r\n 1.5 4 -9.000 \r\n 7.25 9 3 \r\n",
    ],
    [
      "dx and dy, CR",
      "nrows 2\rncols 3\rxllcorner 10\ryllcorner 20\rdx 2\rdy 2\rnodata_value 0\r1.5 4 0\r7.25 9 3\r",
    ],
    ["wrapped rows", `${header}1.5 4\n-9999\n7.25 9\n3\n`],
    ["one line", `${header}1.5 4 -9999 7.25 9 3\n`],
    ["decimal commas", `${header.replace("2\n", "2,0\n")}1,5 4 -9999\n7,25 9 3\n`],
    [
      "float32 no-data in two lengths",
      `${header}NODATA_value -3.4028234663852886e+38\n1.5 4 -3.40282e+38\n7.25e0 +9 3.\n`,
    ],
    ["NA", `\uFEFF${header}NODATA_value NA\n\n1.5 4 NA\n7.25 9 3\n\x1a`],
    [
      "saved by a spreadsheet",
      "ncols;3;\nnrows;2;\nxllcorner;10;\nyllcorner;20;\ncellsize;2;\n1,5;4;-9999\n7,25;9;3\n",
    ],
  ])("%s", async (_, text) => {
    const grid = await read(text);
    expect(rowsOf(grid)).toEqual(expected);
    expect(grid.georeference).toEqual({ left: 10, top: 24, cellWidth: 2, cellHeight: 2 });
  });

  test.each([
    [`${header}1 2 3\n4 5\n`, /^map, line 7: has 2 values but ncols is 3.*cut off/],
    [`${header}1 2 3\n`, /line 6: the header promises 2 × 3 values but there are 3/],
    [`${header}1 2 3\n4 5 6\n7 8 9\n`, /line 8: .*there are 9/],
    [`${header}1 2\n3 4 5 6\n`, /line 6: has 2 values but ncols is 3/],
    [`${header}1 2\n3 4\n5 6\n`, /swap the two/],
    [`${header}1 2 3\r\n4 x 6\n`, /line 7: "x" is not a finite number/],
    [`${header}1 2 3\n4 0x10 6\n`, /line 7: "0x10"/],
    [`${header}1 2 3\n4 1e999 6\n`, /line 7: "1e999"/],
    [header.replace("cellsize", "celsize") + "1 2 3\n4 5 6", /line 5: .*did you mean "cellsize"/],
    [header.replace("ncols 3", "ncols 2.5"), /line 1: ncols is "2.5"; give a whole number/],
    [`${header}NODATA_value 1\n1 1 1\n1 1 1`, /no cell with data/],
  ])("refuses %j", async (text, message) => {
    await expect(read(text)).rejects.toMatchObject(refusal(message));
  });
});

describe("delimited grids", () => {
  test.each([
    "\uFEFF1,5;4;\r\n7,25;9;3\r\n\r\n",
    "1.5,4,,\n7.25,9,3,\n,,,\n",
    "1,5 4 NA\n7,25 9 3\n",
    "1.5, 4, NA\n7.25, 9, 3\n",
    '"1,5",4,NA\n"7,25",9,3\n',
    "Habitat quality, survey of 2020\n\n1.5\t4\t\n7.25\t9\t3\n",
    "Habitat quality\n1.5 4 NA\n7.25 9 3\n",
    "Habitat,,\n1.5,4,\n7.25,9,3\n",
    "Habitat,,,\n,,,\n,a,b,c\nnorth,1.5,4,\nsouth,7.25,9,3\n",
    "X,V1,V2,V3\n1,1.5,4,NA\n2,7.25,9,3\n",
    "row,1,2,3\n1,1.5,4,NA\n2,7.25,9,3\n",
    "sep=|\n1.5|4|\n7.25|9|3\n",
  ])("%j", async (text) => {
    expect(rowsOf(await read(text))).toEqual(expected);
  });

  test.each<[string, Partial<GridFile>, number[][]]>([
    [
      "1,2,3\n4,5,6\n",
      {},
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    [
      "0,1,2\n0,1,2\n",
      {},
      [
        [0, 1, 2],
        [0, 1, 2],
      ],
    ],
    [
      ",2,5\n4,1,6\n",
      {},
      [
        [NaN, 2, 5],
        [4, 1, 6],
      ],
    ],
    [
      "1,,2\n,,\n4,1,6\n",
      {},
      [
        [1, NaN, 2],
        [NaN, NaN, NaN],
        [4, 1, 6],
      ],
    ],
    [
      "V1,V2\n1,7\n2,9\n",
      {},
      [
        [1, 7],
        [2, 9],
      ],
    ],
    ["5\n7\n", {}, [[5], [7]]],
    ["0,1,2\n7,3,5\n", { header: true }, [[7, 3, 5]]],
    [
      "0,1,2\n7,3,5\n",
      { header: false },
      [
        [0, 1, 2],
        [7, 3, 5],
      ],
    ],
    [
      "10,1,2\n20,3,5\n",
      { rowNames: true },
      [
        [1, 2],
        [3, 5],
      ],
    ],
    ["1,500\t2,250\n", { decimal: "," }, [[1.5, 2.25]]],
    ["1,500\t2,250\n", { decimal: "." }, [[1500, 2250]]],
    [
      "1,-9999\n3,5\n",
      { noData: -9999, rescale: [10, 2] },
      [
        [10, NaN],
        [6, 2],
      ],
    ],
  ])("%j with %j", async (text, options, rows) => {
    expect(rowsOf(await read(text, options))).toEqual(rows);
  });

  test.each([
    ["0,1,2\n7,3,5\n", /"header: true" or "header: false"/],
    ["0,5,2\n1,3,5\n2,8,8\n", /"rowNames: true"/],
    [",100,130,160\n500,1,2,7\n470,3,5,1\n440,3,5,1\n", /coordinates/],
    ["1,500\t2,250\n", /line 1: "1,500" may be 1.500 or 1500; add decimal/],
    ["1.500;2.250\n", /"1.500" may be/],
    ["1,5;2\n3;2.5\n", /line 2: "2.5" .* use one mark/],
    ["1,2,3\n4,5\n", /line 2: has 2 values but line 1 has 3/],
    ["1,2\n4,5,6\n", /line 2: has 3 values but line 1 has 2/],
    ["x7,2,3\n4,5,6\n7,1,1\n", /line 1: "x7"/],
    ["1,-9999\n3,5\n", /row 1, column 2 is -9999.*noData: -9999/],
    ["V1,V2,V3\n1,5,2,5,3\n4,5,2,5,3\n", /line 2: has 5 values/],
    ["", /is empty/],
  ])("refuses %j", async (text, message) => {
    await expect(read(text)).rejects.toMatchObject(refusal(message));
  });

  test("a uniform grid cannot be rescaled", async () => {
    await expect(read("2,2\n", { rescale: [1, 5] })).rejects.toMatchObject(refusal(/no range/));
  });
});
