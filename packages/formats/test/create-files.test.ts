import { expect, test, vi } from "vitest";
import { createFiles, type Reading } from "../src/index.js";
import { bytesOf, refusal, speciesFields } from "./samples.js";

const contents = new Map([
  ["map.csv", "Habitat\n;a;b\nr1;1,5;NA\nr2;3;4\n"],
  ["plants.csv", "sp,seeds\nA,1\n"],
]);
const loader = () =>
  vi.fn(async (path: string) => (contents.has(path) ? bytesOf(contents.get(path)!) : undefined));

test("equal requests are read and reported once, and give the same object", async () => {
  const readings: Reading[] = [];
  const files = createFiles(loader(), { onRead: (reading) => readings.push(reading) });
  const file = "map.csv";
  const [first, second] = await Promise.all([files.grid({ file }), files.grid({ file })]);
  expect(second).toBe(first);
  expect(await files.grid({ band: undefined, file })).toBe(first);
  const description =
    'UTF-8; semicolon-separated text; skipped 1 line of title ("Habitat"); header on line 2; row names in the first column; decimal comma; 2 rows × 2 columns; 1 cell without data; values from 1.5 to 4';
  expect(readings).toEqual([{ file, description, warnings: [] }]);
  expect((await files.grid({ file, rescale: [0, 1] })).values[0]).toBe(0);
  expect(first.values[0]).toBe(1.5);
});

test("a cloned cache serves a worker that has no files", async () => {
  const cache = new Map<string, unknown>();
  const file = "plants.csv";
  const table = await createFiles(loader(), { cache }).table(
    { file, columns: { name: "sp", fecundity: 2 } },
    speciesFields,
  );
  const load = loader();
  const worker = createFiles(load, { cache: structuredClone(cache) });
  const sameRequest = { columns: { fecundity: 2, name: "sp" }, file, radius: 3 };
  expect(await worker.table(sameRequest, speciesFields)).toEqual(table);
  expect(load).not.toHaveBeenCalled();
});

test("a missing file is named, and nothing is kept", async () => {
  const cache = new Map<string, unknown>();
  await expect(
    createFiles(loader(), { cache }).network({ file: "data/links.csv" }),
  ).rejects.toMatchObject(refusal(/^data\/links.csv: there is no such file/));
  expect(cache.size).toBe(0);
});
