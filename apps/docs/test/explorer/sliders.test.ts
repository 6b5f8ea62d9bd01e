import { setUpModel } from "@coexist/core";
import { describe, expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { modelCard } from "../../build/model-card.js";
import { controlGroups, withControl } from "../../explorer/settings/control-groups.js";
import { valueInWords } from "../../explorer/settings/control-words.js";
import { cellColours } from "../../explorer/stage/cell-colours.js";
import { speciesColour } from "../../explorer/stage/colours.js";
import { nearestAccepted } from "../../explorer/worker/nearest-accepted.js";

function preset(id: string, title: string) {
  const model = models.find((one) => one.id === id)!;
  const { params } = model.examples.find((one) => one.title.includes(title))!;
  const card = modelCard(model);
  const controls = controlGroups(card, params, params).flatMap((group) => group.controls);
  async function slide(path: string, to: number) {
    const { keys, range, value } = controls.find((one) => one.path === path)!;
    const scenario = { model: id, seed: 1, params: withControl(card, params, keys, to) };
    const move = { keys, range: range!, from: Number(value), to };
    const rest = await nearestAccepted(model, { scenario, dropped: {} }, move);
    return rest?.params ?? scenario.params;
  }
  return { model, controls, slide };
}

describe.each(models)("$id", ({ id, examples }) => {
  it("accepts both ends of every slider, and a step up, and words every control", async () => {
    const seen = new Set<string>();
    for (const example of examples) {
      const { model, controls, slide } = preset(id, example.title);
      for (const { path, title, label, range, value, description } of controls) {
        expect(`${title} ${label} ${description}`, path).not.toMatch(/[{}]/);
        expect(`${title} ${label}`, path).not.toMatch(/\.|[a-z][A-Z]/);
        if (!range || value === undefined || seen.has(path)) continue;
        seen.add(path);
        for (const to of [range.min, range.max, Math.min(range.max, Number(value) + range.step)])
          await expect(setUpModel(model, await slide(path, to)), path).resolves.toBeDefined();
      }
    }
  });
});

it("steps a lattice from square to square", async () => {
  const { slide } = preset("dispersal-networks", "on a lattice");
  expect((await slide("patches", 260)).patches).toBe(289);
  expect((await slide("patches", 255)).patches).toBe(225);
});

it("repeats the values of each patch over more patches", async () => {
  const { initial, patches } = await preset("mutualism", "Surplus").slide("patches", 3);
  expect([patches, initial]).toEqual([3, { plant: [0.3, 0.01, 0.3], pair: [0.4, 0.01, 0.4] }]);
});

it.each([
  ["source-sink", "Weak", "competition.2.2.1", "Effect of A on B in patch 2"],
  ["bh-local", "seed banks", "competition.1.3", "Effect of C on A"],
  ["bh-local", "years", "years.vary.species.A.germination.2", "A's germination in years of kind 2"],
  ["bh-spatial", "Varied", "species.B.sensitivity.variance", "B's sensitivity variance"],
])("%s words %s's %s", (id, title, path, words) => {
  expect(preset(id, title).controls.find((one) => one.path === path)?.title).toBe(words);
});

it("rounds a computed value, and keeps a typed one", () => {
  expect([1 / 1.3, 0.12345, 1234567, 5e-5].map(valueInWords)).toEqual([
    "0.769",
    "0.12345",
    "1234567",
    "0.00005",
  ]);
});

it("gives a cell of ten species the colour of the most abundant, or of the one chosen", () => {
  const cell = Float32Array.from([1, 1, 1, 1, 1, 1, 1, 4, 4.5, 0.5]);
  expect(cellColours(cell, 10, 16)(0)).toEqual([...speciesColour(8), 1]);
  expect(cellColours(cell, 10, 16, 7)(0)).toEqual([...speciesColour(7), 0.5]);
});
