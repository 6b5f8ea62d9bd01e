import { type GridFile, gridFileSchema } from "@coexist/core";
import { inDegrees } from "@coexist/core/internal";
import { describe, expect, test } from "vitest";
import { createFiles, writeGeoTiff } from "../src/index.js";
import { bytesOf, refusal, rowsOf } from "./samples.js";

type Contents = Record<string, string | Uint8Array>;

/** Reads the first of some files as a grid. */
async function read(contents: Contents, options: Partial<GridFile> = {}) {
  const [warnings, loaded]: string[][] = [[], []];
  const load = async (path: string) => {
    const content = contents[path];
    if (content !== undefined) loaded.push(path);
    return typeof content === "string" ? bytesOf(content) : content;
  };
  const files = createFiles(load, { onRead: (reading) => warnings.push(...reading.warnings) });
  const grid = await files.grid(
    gridFileSchema.parse({ file: Object.keys(contents)[0], ...options }),
  );
  return { grid, rows: rowsOf(grid), warnings, loaded };
}

const esri = (values: string, place = "xllcorner 500\nyllcorner 900\ncellsize 30") =>
  `ncols ${values.split(" ").length}\nnrows 1\n${place}\nNODATA_value -1\n${values}\n`;
const pam = (inner: string) =>
  `<PAMDataset><PAMRasterBand band="1">${inner}</PAMRasterBand></PAMDataset>`;
const _ = NaN;

describe("each option that a message proposes gives its result, and silence", () => {
  const xyz = "1 1 5\n2 1 6\n1 2 7\n2 2 8\n";
  const asRows = [
    [1, 1, 5],
    [2, 1, 6],
    [1, 2, 7],
    [2, 2, 8],
  ];
  test.each<[string, string, Partial<GridFile>, number[][][]]>([
    ["255", esri("255 3 90"), {}, [[[_, 3, 90]], [[255, 3, 90]]]],
    ["-9999", esri("-9999 3 9"), {}, [[[_, 3, 9]], [[-9999, 3, 9]]]],
    [
      "three markers",
      esri("-32768 -9999 3 9 65535"),
      {},
      [[[_, _, 3, 9, _]], [[-32768, -9999, 3, 9, 65535]]],
    ],
    [
      "a second marker",
      esri("-9999 3 9 255"),
      { noData: 255 },
      [[[_, 3, 9, _]], [[-9999, 3, 9, _]]],
    ],
    ["NetCDF's marker", esri("9.96921e36 3 9"), {}, [[[_, 3, 9]], [[9.96921e36, 3, 9]]]],
    ["codes", esri("11 41 82"), {}, [[[11, 41, 82]]]],
    [
      "few points",
      xyz,
      {},
      [
        [
          [7, 8],
          [5, 6],
        ],
        asRows,
      ],
    ],
    [
      "scattered points",
      "x,y,z\n0,5,1\n7,0,2\n3,9,4\n",
      {},
      [
        [
          [0, 5, 1],
          [7, 0, 2],
          [3, 9, 4],
        ],
      ],
    ],
    ["degrees", esri("1 2", "xllcorner 20\nyllcorner 60\ncellsize 0.01"), {}, [[[1, 2]], [[1, 2]]]],
  ])("%s", async (_name, map, options, results) => {
    const message: string = await read({ map }, options).then(
      ({ warnings }) => warnings.join(),
      (error) => error.message,
    );
    const proposals = Array.from(message.matchAll(/"(\w+): ([^"{]+)"/g), ([, key, value]) => ({
      [key]: /^(rows|points)$/.test(value) ? value : JSON.parse(value),
    }));
    const followed = await Promise.all(proposals.map((it) => read({ map }, { ...options, ...it })));
    expect(followed.map(({ rows }) => rows)).toEqual(results);
    expect(followed.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  test("band", async () => {
    const map = "cell,x,y,soil,wet,dry\n1,0,0,clay,1,2\n2,1,0,sand,3,4\n";
    expect((await read({ map })).warnings).toEqual([expect.stringMatching(/"wet".*"band"/)]);
    expect(await read({ map }, { band: 2 })).toMatchObject({ rows: [[2, 4]], warnings: [] });
  });
});

test.each([
  esri("0 130 254 255"),
  esri("1 10 100 1000"),
  esri("-9 -6 0 4"),
  esri("999 998 700"),
  esri("11 12 13"),
  esri("1 2", "xllcorner 0\nyllcorner 0\ncellsize 0.25"),
  "1,1,2\n1,2,3\n2,2,1\n3,1,1\n1,1,3\n",
  "Var1,Var2,Var3\n4,1,2\n4,7,3\n",
  "v,w,x,y,z\n1,2,3,4,5\n",
])("a clean grid stays quiet: %j", async (map) => {
  expect((await read({ map })).warnings).toEqual([]);
});

describe("classes", () => {
  const map = esri("11 41 -1 82");
  test.each<[GridFile["classes"], string]>([
    [{ 11: null, 41: 8, 82: 2, 90: 1 }, ""],
    ["key.csv", "code,name,quality\n11,water,NA\n41,forest,8\n82,crops,2\n"],
    [{ file: "key.csv" }, "VALUE;class;suitability\n11;water;\n41;forest;8,0\n82;crops;2\n"],
    [{ file: "key.csv" }, "code,value\n11,NA\n41,8\n82,2\n"],
    [{ file: "key.csv", columns: { code: "lc", quality: "B" } }, "lc,A,B\n11,1,\n41,1,8\n82,1,2\n"],
  ])("%j %j", async (classes, table) => {
    const found = await read({ map, "key.csv": table }, { classes });
    expect(found).toMatchObject({ rows: [[_, 8, _, 2]], warnings: [] });
  });

  test("every code that is left out is named, and a table's fault has its line", async () => {
    await expect(read({ map }, { classes: { 41: 8 } })).rejects.toMatchObject(
      refusal(/codes 11, 82,/),
    );
    const twice = read({ map, key: "code,quality\n11,1\n11,2\n" }, { classes: "key" });
    await expect(twice).rejects.toMatchObject(refusal(/^key, line 3: gives code 11/));
  });

  test("a file beside the map can show that its values are codes", async () => {
    const { warnings } = await read({ map: esri("1 2"), "map.aux.xml": pam("<CategoryNames/>") });
    expect(warnings).toEqual([expect.stringMatching(/names for its values.*classes: \{ 1:/)]);
  });
});

describe("one row for each cell", () => {
  const place = { left: 100, top: 230, cellWidth: 10, cellHeight: 15 };
  test.each([
    "105 222.5 1\n115 222.5 2\n125 222.5 3\n105 207.5 4\n115 207.5 NA\n125 207.5 6\n",
    '"","y","x","K"\n"4",207.5,125,6\n"1",222.5,105,1\n"7",207.5,105,4\n"2",222.5,115,2\n"3",222.5,125,3\n',
    "K;Easting;Northing\n1;105;222,5\n2;115;222,5\n3;125;222,5\n4;105;207,5\n6;125;207,5\n",
  ])("%j", async (map) => {
    const { rows, grid, warnings } = await read({ map });
    expect([rows, grid.georeference, warnings]).toEqual([
      [
        [1, 2, 3],
        [4, _, 6],
      ],
      place,
      [],
    ]);
  });

  test("rounded degrees, with a gap", async () => {
    const lines = [0, 1, 2, 3, 7].map((at) => `${(20 + at / 120).toFixed(4)},60,${at}\n`);
    const { rows, grid } = await read({ map: `lon,lat,K\n${lines.join("")}` });
    expect([rows, inDegrees(grid.georeference)]).toEqual([[[0, 1, 2, 3, _, _, _, 7]], true]);
  });

  test("names that only look like coordinates can be declared a header", async () => {
    const { rows } = await read({ map: "x,y,z\n0,5,1\n7,0,2\n3,9,4\n" }, { header: true });
    expect(rows[1]).toEqual([7, 0, 2]);
  });

  test("rows count from the top, and a cell is given once", async () => {
    expect((await read({ map: "row,col,K\n1,1,5\n2,1,6\n" })).rows).toEqual([[5], [6]]);
    const twice = read({ map: "x,y,K\n1,1,5\n2,1,6\n1,1,7\n" });
    await expect(twice).rejects.toMatchObject(refusal(/line 4: is the same cell as line 2/));
  });
});

describe("files beside a map", () => {
  const tiff = writeGeoTiff({ rows: 1, columns: 3, values: Float64Array.of(0, 4, 5) });

  test("one that is not needed is not loaded", async () => {
    const beside = {
      "a.tfw": "1\n0\n0\n-1\n9\n9\n",
      "a.PRJ": 'GEOGCS["x"]',
      "a.tif.aux.xml": pam("<NoDataValue>4</NoDataValue>"),
    };
    const { rows, grid, loaded } = await read({ "a.tif": tiff, ...beside });
    expect([rows, inDegrees(grid.georeference)]).toEqual([[[0, _, 5]], true]);
    expect(loaded).toEqual(["a.tif", "a.tif.aux.xml", "a.PRJ"]);
  });

  test("one that cannot be used is named", async () => {
    const mask = writeGeoTiff({ rows: 1, columns: 1, values: Float64Array.of(0) });
    const { warnings } = await read({ a: tiff, "a.aux.xml": "<PAMDataset><NoD", "a.msk": mask });
    expect(warnings.join()).toMatch(
      /a.aux.xml beside it is damaged.*a.msk beside it is of another size/,
    );
  });

  test("a loader that knows only the map still works", async () => {
    const strict = async (path: string) =>
      path === "a" ? tiff : Promise.reject(new Error("ENOENT"));
    for (const load of [strict, async () => tiff]) {
      expect(rowsOf(await createFiles(load).grid({ file: "a" }))).toEqual([[0, 4, 5]]);
    }
  });
});
