import { expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { modelCard } from "../../build/model-card.js";
import { fileSlots } from "../../explorer/settings/file-slots.js";
import { fitFile } from "../../explorer/worker/fit-file.js";
import { runSettings } from "../../explorer/worker/run-settings.js";

const texts = {
  grid: "1,2,3\n4,5,6\n",
  matrix: ",oak,ash,elm\noak,0.5,0.25,0.75\nash,0.75,0.5,0.25\nelm,0.25,0.75,0.5\n",
  network: "source,target\na,b\nb,c\nc,d\nd,e\ne,f\n",
};

const cases = models.flatMap((model) =>
  fileSlots(modelCard(model).schema).flatMap((slot) =>
    slot.shape === "table"
      ? []
      : model.examples.map((example) => ({
          id: model.id,
          slot,
          text: texts[slot.shape as "grid"],
          ...example,
        })),
  ),
);

it.each(cases)(
  "$id takes a $slot.shape in the preset $title",
  async ({ id, slot, text, params }) => {
    const dropped = { "mine.csv": new File([text], "mine.csv") };
    const settings = { model: id, seed: 1, params };
    const fit = await fitFile({ settings, slot, file: "mine.csv", dropped });
    const scenario = { ...settings, params: fit.params };
    const { film, readings } = await runSettings({ scenario, dropped }, () => {});
    expect(readings.map(({ file }) => file)).toContain("mine.csv");
    if (slot.shape === "matrix") expect(film?.species).toEqual(["oak", "ash", "elm"]);
    else expect(film?.scene?.patches).toHaveLength(6);
  },
);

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
  const { params } = await fitFile({ settings, slot: { key, shape }, file: "mine.csv", dropped });
  expect(params[key]).toMatchObject(form);
  const { readings } = await runSettings({ scenario: { ...settings, params }, dropped }, () => {});
  expect(readings).toHaveLength(1);
});

it("takes a table of species, and keeps the values that it lacks", async () => {
  const dropped = { "mine.csv": new File(["name,fecundity\noak,1\nash,2\nelm,3\n"], "mine.csv") };
  const settings = { model: "bh-spatial", seed: 1, params: models[0].examples[0].params };
  const slot = { key: "species", shape: "table" } as const;
  const { params } = await fitFile({ settings, slot, file: "mine.csv", dropped });
  const { answer } = await runSettings({ scenario: { ...settings, params }, dropped }, () => {});
  expect(answer[0]).toMatch(/^elm .* oak and ash are lost/);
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
