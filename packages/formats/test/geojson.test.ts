import { isInputError } from "@coexist/core";
import { patchIdField } from "@coexist/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMatrix, readNetwork, readTable } from "../src/index.js";
import { bytesOf, refusal } from "./samples.js";

const number = { type: "number" } as const;
const fields = { id: patchIdField, x: number, y: number, lat: number, lon: number, area: number };
const feature = (type: string, coordinates: unknown, properties = {}, more = {}) =>
  JSON.stringify({ type: "Feature", ...more, properties, geometry: { type, coordinates } });
const collection = (features: string[], more = "") =>
  `{"type": "FeatureCollection", ${more}"features": [\n${features.join(",\n")}\n]}`;
const read = (text: string) => readTable(bytesOf(text), { fields });
const square = (x: number, y: number, side: number) =>
  [0, 1, 3, 2, 0].map((corner) => [x + side * (corner & 1), y + side * (corner >> 1)]);

const ponds = collection([
  feature("Point", [19.9, 60.2, 14], { name: 'a "{', area: 1.125, x: 5, y: 5 }, { id: 0 }),
  feature("Polygon", [square(0, 0, 4), square(0, 0, 2)], { name: "b", area: null }, { id: 1 }),
  feature("MultiPolygon", [[square(0, 0, 1)], [square(9, 0, 2)]], { name: "c" }, { id: 2 }),
  '{"type": "Feature", "properties": {"name": "d"}, "geometry": null}',
]);

test("features are rows, at their points or centroids, with their lines", async () => {
  const near = (values: number[]) => [...values.map((value) => expect.closeTo(value, 12)), NaN];
  expect(await read(ponds)).toEqual({
    lines: [2, 3, 4, 5],
    text: { id: ['a "{', "b", "c", "d"] },
    numbers: {
      lon: near([19.9, (16 * 2 - 4) / 12, (0.5 + 4 * 10) / 5]),
      lat: near([60.2, (16 * 2 - 4) / 12, (0.5 + 4) / 5]),
      area: [1.125, NaN, NaN, NaN],
    },
  });
});

test("a projected layer gives x and y, and a feature's own id names it", async () => {
  const crs = '"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::3067"}}, ';
  const table = await read(collection([feature("Point", [10, 20], {}, { id: "p7" })], crs));
  expect(table).toMatchObject({ text: { id: ["p7"] }, numbers: { x: [10], y: [20] } });
});

test.each([
  [
    collection([feature("LineString", [[0, 0]])]),
    /line 2: feature 1: its geometry is a LineString/,
  ],
  [collection([feature("Point", ["1", 2])]), /line 2: feature 1: a position is not two numbers/],
  [ponds.slice(0, 200), /is not one whole JSON text/],
  ['{"nodes": []}', /not a GeoJSON FeatureCollection/],
])("refuses %j", (text, message) => expect(read(text)).rejects.toMatchObject(refusal(message)));

const pieces = [
  "",
  "null",
  "[]",
  "{}",
  "[[]]",
  "-1",
  "1e999",
  '"x"',
  "\n",
  "#",
  "# a",
  ",",
  "NA",
  "Inf",
];

test.each([
  ["GeoJSON", ponds, read],
  ["LGL", "# a\nb 0.5\nc 2\n# b\nc 3\n", (text: string) => readNetwork(bytesOf(text))],
  [
    "distances",
    ",a,b,c\na,0,2,Inf\nb,2,0,1\nc,Inf,1,0\n",
    (text: string) => readNetwork(bytesOf(text), { distances: true }),
  ],
  [
    "a matrix with remarks",
    "sp,a,b,note\na,1,2,ok\nb,3,4,ok\n",
    (text: string) => readMatrix(bytesOf(text)),
  ],
])("altered %s is read or refused, and never crashes", async (_, text, reader) => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...pieces)), { maxLength: 4 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const tokens: string[] = text.match(/\[[^[\]]*\]|"[^"]*"|[\w.]+|[^]/g) ?? [];
    for (const [at, piece] of changes) tokens[at % tokens.length] = piece;
    await reader(tokens.join("")).catch((error) =>
      expect(isInputError(error), error.stack).toBe(true),
    );
  });
  await fc.assert(property, { seed: 16, numRuns: 300 });
});
