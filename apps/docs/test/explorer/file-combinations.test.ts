import { describe, expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { modelCard } from "../../build/model-card.js";
import { adding, fileAmong, fileIn, removing } from "../../explorer/files/file-requests.js";
import { placeFiles } from "../../explorer/files/place-files.js";
import { type FileSlot, fileSlots } from "../../explorer/settings/file-slots.js";
import type { Params } from "../../explorer/settings/params.js";
import { runSettings } from "../../explorer/worker/run-settings.js";
import { inScratchFolder } from "../scratch-folder.js";

// The matrix lists the species in another order than the table, which gives every rate.
const plants = "fecundity,germination,initial\noak,4,0.9,20\nash,9,0.5,30\nelm,25,0.7,10";
const traits: Record<string, string> = {
  "bh-spatial": plants,
  "bh-local": plants,
  "bh-stochastic": plants,
  "dispersal-networks": "colonization,extinction\noak,0.2,0.1\nash,0.5,0.05\nelm,0.3,0.02",
  "tournament-metapop": "colonization,mortality\noak,0.3,0.1\nash,0.9,0.2\nelm,0.6,0.05",
  "source-sink": "growth,capacity,initial\noak,1,2,0.1\nash,2,1,0.2\nelm,0.5,3,0.3",
};
const filesFor = (id: string) => ({
  "grid.csv": "1,2,3\n4,5,6\n",
  "matrix.csv": ",elm,oak,ash\nelm,0.5,0.25,0.75\noak,0.75,0.5,0.25\nash,0.25,0.75,0.5\n",
  "network.csv": "source,target\na,b\nb,c\nc,d\nd,e\ne,f\n",
  "table.csv": `name,${traits[id]}\n`,
});
const droppedFor = (id: string) =>
  Object.fromEntries(
    Object.entries(filesFor(id)).map(([name, text]) => [name, new File([text], name)]),
  );

/** Every selection of the slots, in every order. */
const orders = (slots: FileSlot[]): FileSlot[][] =>
  slots.flatMap((first) => [
    [first],
    ...orders(slots.filter((slot) => slot !== first)).map((rest) => [first, ...rest]),
  ]);

async function drop(model: string, preset: Params, order: FileSlot[]): Promise<Params> {
  let params = preset;
  for (const slot of order) {
    const now = { settings: { model, seed: 1, params }, slots: [], before: params };
    ({ params } = await placeFiles(adding(now, slot, `${slot.shape}.csv`, droppedFor(model))));
  }
  return params;
}

const run = (model: string, params: Params) =>
  runSettings({ scenario: { model, seed: 1, params }, dropped: droppedFor(model) }, () => {});
const briefly = (params: Params) => ({ ...params, ["steps" in params ? "steps" : "duration"]: 3 });
const resultsOf = async (model: string, params: Params) =>
  (await run(model, params)).downloads.find(({ name }) => name === "results.csv")!.text();

describe.each(models)("$id", (model) => {
  const { id, examples } = model;
  const slots = fileSlots(modelCard(model).schema);

  it.each(examples)("keeps and uses all files, in any order, from: $title", async ({ params }) => {
    const outcomes = new Map<string, Params>();
    for (const order of orders(slots)) {
      const shapes = order.map(({ shape }) => shape);
      const placed = await drop(id, params, order);
      for (const { key, shape } of order)
        expect(placed[key], shapes.join()).toEqual({ file: `${shape}.csv` });
      const set = shapes.toSorted().join();
      if (outcomes.has(set)) {
        expect(placed, shapes.join()).toEqual(outcomes.get(set));
        continue;
      }
      outcomes.set(set, placed);
      const running = run(id, briefly(placed));
      // These have no preset with coefficients for three species, and none are made up.
      const lacksMatrix = shapes.includes("table") && !shapes.includes("matrix");
      if (lacksMatrix && ["bh-stochastic", "source-sink"].includes(id)) {
        await expect(running, set).rejects.toThrow(/competition: is missing/);
        continue;
      }
      const { film, readings } = await running;
      expect(new Set(readings.map(({ file }) => file)).size, set).toBe(order.length);
      if (shapes.includes("table")) expect(film?.species).toEqual(["oak", "ash", "elm"]);
      else if (shapes.includes("matrix")) expect(film?.species).toEqual(["elm", "oak", "ash"]);
      if (shapes.includes("grid") || shapes.includes("network"))
        expect(film?.scene?.patches, set).toHaveLength(6);
    }
  });

  // Beside the files, a reader would write only these values, all of which the page shows.
  const written: Record<string, Params> = {
    "bh-spatial": { steps: 1000, boundary: "absorbing" },
    "bh-local": {},
    "bh-stochastic": { steps: 90 },
    "dispersal-networks": { steps: 2000 },
    "tournament-metapop": { duration: 4000, interactions: "higher-order" },
    "source-sink": { duration: 200, dispersal: 0.1 },
    mutualism: {
      duration: 150,
      dispersal: 0.2,
      initial: {
        plant: [0.3, 0.01, 0.3, 0.01, 0.3, 0.01],
        pair: [0.4, 0.01, 0.4, 0.01, 0.4, 0.01],
      },
    },
  };

  it("gives the command line's numbers for the same files", async () => {
    const own = slots.map(({ key, shape }) => [key, { file: `${shape}.csv` }]);
    const params = { ...written[id], ...Object.fromEntries(own) };
    await inScratchFolder(async (folder) => {
      for (const [name, text] of Object.entries(filesFor(id))) folder.write(name, text);
      folder.write("own.yaml", JSON.stringify({ model: id, seed: 1, params }));
      await folder.run("coexist", "run", "own.yaml", "--out", "out", "--no-report");
      const placed = await drop(id, examples[0].params, slots);
      expect(await resultsOf(id, placed)).toBe(folder.read("out/results.csv"));
    });
  });

  it.each(slots.length > 1 ? slots : [])("keeps the others when $key is removed", async (slot) => {
    const preset = examples[0].params;
    const settings = { model: id, seed: 1, params: await drop(id, preset, slots) };
    const { params } = await placeFiles(removing(settings, slot, slots, preset, droppedFor(id)));
    const others = slots.filter((other) => other !== slot);
    expect(fileIn(params, slot)).toBeUndefined();
    expect(params).toEqual(await drop(id, preset, others));
  });
});

it("keeps both files when they do not match, and lets the run say so", async () => {
  const [table, matrix] = fileSlots(modelCard(models[1]).schema);
  const params = await drop("bh-local", models[1].examples[0].params, [table]);
  const dropped = {
    ...droppedFor("bh-local"),
    "m.csv": new File([",a,b\na,1,0\nb,0,1\n"], "m.csv"),
  };
  const settings = { model: "bh-local", seed: 1, params };
  const placed = await placeFiles(
    adding({ settings, slots: [], before: params }, matrix, "m.csv", dropped),
  );
  const scenario = { ...settings, params: placed.params };
  await expect(runSettings({ scenario, dropped }, () => {})).rejects.toThrow(/no row for "oak"/);
});

it("only keeps at hand a file that lies beside a map, or that the settings name for another use", () => {
  const slots = fileSlots(modelCard(models[0]).schema);
  const params = { species: { file: "study.xlsx" } };
  const settings = { model: "bh-spatial", seed: 1, params, draws: { file: "fit/draws.csv" } };
  const among = (...names: string[]) => fileAmong(names, slots[0], slots, settings);
  expect(among("map.prj", "draws.csv", "map.asc")).toBe("map.asc");
  expect(among("draws.csv")).toBeUndefined();
  expect(among("study.xlsx")).toBe("study.xlsx");
});
