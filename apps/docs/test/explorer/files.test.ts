import { expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { adding } from "../../explorer/files/file-requests.js";
import { placeFiles } from "../../explorer/files/place-files.js";
import type { DroppedFiles, FileSlot } from "../../explorer/settings/file-slots.js";
import type { Settings } from "../../explorer/settings/params.js";
import { runSettings } from "../../explorer/worker/run-settings.js";

const fitFile = (settings: Settings, slot: FileSlot, dropped: DroppedFiles) =>
  placeFiles(adding({ settings, slots: [], before: settings.params }, slot, "mine.csv", dropped));

it.each([
  [
    "source-sink",
    "network",
    "network",
    "id,x,y\na,0,0\nb,3,0\nc,0,4\n",
    { kind: "distance", radius: 4 },
  ],
  [
    "tournament-metapop",
    "tournament",
    "matrix",
    "winner,loser\na,b\nb,c\nb,c\nc,a\n",
    { kind: "contests" },
  ],
] as const)("%s takes another form of %s", async (model, key, shape, text, form) => {
  const dropped = { "mine.csv": new File([text], "mine.csv") };
  const preset = models.find(({ id }) => id === model)?.examples[0].params ?? {};
  const settings = { model, seed: 1, params: preset };
  const { params } = await fitFile(settings, { key, shape }, dropped);
  expect(params[key]).toMatchObject(form);
  const { readings } = await runSettings({ scenario: { ...settings, params }, dropped }, () => {});
  expect(readings).toHaveLength(1);
});

it("takes a table of species, and keeps the values that it lacks", async () => {
  const dropped = { "mine.csv": new File(["name,fecundity\noak,1\nash,2\nelm,3\n"], "mine.csv") };
  const settings = { model: "bh-spatial", seed: 1, params: models[0].examples[0].params };
  const slot = { key: "species", shape: "table" } as const;
  const { params, note } = await fitFile(settings, slot, dropped);
  expect(note).toMatch(/^Still set by this page.*sensitivity/);
  const { answer } = await runSettings({ scenario: { ...settings, params }, dropped }, () => {});
  expect(answer[0]).toMatch(/^elm persists; oak and ash are lost/);
});

it("films a large grid in bounded memory, from its start to its end", async () => {
  const landscape = { rows: 450, columns: 450, quality: 5 };
  const params = { ...models[0].examples[0].params, landscape, steps: 100 };
  const scenario = { model: "bh-spatial", seed: 1, params };
  const { frames, scene } = (await runSettings({ scenario, dropped: {} }, () => {})).film!;
  expect(scene).toMatchObject({ complete: false, grid: { rows: 150, columns: 150 } });
  expect([frames[0].time, frames.at(-1)!.time]).toEqual([0, 100]);
  expect(frames.reduce((bytes, { patches }) => bytes + patches!.byteLength, 0)).toBeLessThan(25e6);
});

it("films only the first of many draws", async () => {
  const dropped = { "draws.csv": new File(["fecundity\n2\n3\n4\n"], "draws.csv") };
  const params = { ...models[1].examples[0].params, steps: 10 };
  const scenario = { model: "bh-local", seed: 1, params, draws: { file: "draws.csv" } };
  const { film, answer } = await runSettings({ scenario, dropped }, () => {});
  expect(film?.frames.map(({ time }) => time)).toEqual([...Array(11).keys()]);
  expect(answer.join(" ")).toContain("draws");
});
