import { applySettings } from "@coexist/studies";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { models } from "../../build/catalogue.js";
import { modelCard } from "../../build/model-card.js";
import { controlGroups, withControl } from "../../explorer/settings/control-groups.js";
import { fileSlots } from "../../explorer/settings/file-slots.js";
import { type Params, valueAt } from "../../explorer/settings/params.js";
import { fromFragment, toFragment } from "../../explorer/sharing/address.js";
import { isEnormous } from "../../explorer/sharing/run-size.js";

const cards = Object.fromEntries(models.map((model) => [model.id, modelCard(model)]));
const presets = models.flatMap((model) => model.examples.map((example) => ({ model, ...example })));
const controlsOf = (id: string, params: Params) =>
  controlGroups(cards[id], params, params).flatMap(({ controls }) => controls);

describe.each(presets)("$model.id: $title", ({ model, params }) => {
  const sliders = controlsOf(model.id, params).filter(
    ({ range, value }) => range && value !== undefined,
  );

  it("has sliders that reach its values, named by the paths that a sweep takes", async () => {
    expect(sliders.length).toBeGreaterThan(3);
    for (const { keys, path, value, range } of sliders) {
      expect(value, path).toBeGreaterThanOrEqual(range!.min);
      expect(value, path).toBeLessThanOrEqual(range!.max);
      const set = await applySettings({ model: model.id, params }, [{ path, value: 17 }], model);
      expect(valueAt(set.params, keys), path).toBe(17);
      expect(valueAt(withControl(cards[model.id], params, keys, 17), keys)).toBe(17);
    }
  });

  it("starts from a link without asking", () => {
    expect(isEnormous({ model: model.id, seed: 1, params }, cards[model.id].schema)).toBe(false);
  });
});

it("keeps the rest of a default when a part of it is set", () => {
  const params = withControl(cards["dispersal-networks"], {}, ["network", "meanDegree"], 6);
  expect(params).toEqual({ network: { kind: "scale-free", meanDegree: 6 } });
});

it("offers only the defaults that go with the other settings", () => {
  const offered = (params: Params) =>
    controlsOf("bh-spatial", params)
      .map(({ path }) => path)
      .filter((path) => ["dispersal", "kernel", "effect"].includes(path));
  expect(offered({})).toEqual(["effect", "dispersal"]);
  expect(offered({ competition: [[1]], species: [{ dispersalDistance: 2 }] })).toEqual(["kernel"]);
});

it("finds in the schemas where files may stand", () => {
  const slots = (id: string) =>
    fileSlots(cards[id].schema).map(({ key, shape }) => `${key} ${shape}`);
  expect(slots("bh-spatial")).toEqual(["landscape grid", "competition matrix", "species table"]);
  expect(slots("source-sink")).toEqual(["network network", "competition matrix", "species table"]);
  expect(slots("tournament-metapop")).toEqual(["tournament matrix", "species table"]);
});

it.each([
  ["bh-local", { params: { steps: 1e8 } }],
  ["bh-local", { replicates: 1e6 }],
  ["bh-spatial", { params: { steps: 0, landscape: { rows: 5000, columns: 5000 } } }],
  ["dispersal-networks", { params: { steps: 1, patches: 2e6 } }],
  ["tournament-metapop", { params: { species: 2000, duration: 1 } }],
  ["mutualism", { record: ["series" as const], recordEvery: 1e-4 }],
])("a link to %s with %j is enormous", (model, changes) => {
  expect(isEnormous({ model, seed: 1, params: {}, ...changes }, cards[model].schema)).toBe(true);
});

it("carries any values through a link, and makes controls of them without failing", () => {
  const key = fc.constantFrom("name", "file", "kind", "distribution", "mean", "rows", "toString");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constant(null), fc.boolean(), fc.string({ unit: "grapheme" }), fc.integer()),
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    ),
  }));
  for (const { id, schema, examples } of Object.values(cards)) {
    const changes = fc.dictionary(fc.constantFrom(...Object.keys(schema.properties!)), value);
    const property = fc.property(changes, (changed) => {
      const settings = { model: id, seed: 1, params: { ...examples[0].params, ...changed } };
      expect(fromFragment(toFragment(settings), id)).toEqual(settings);
      expect(typeof isEnormous(settings, schema)).toBe("boolean");
      for (const { range, path } of controlsOf(id, settings.params)) {
        if (range) expect(Number.isFinite(range.min + range.max + range.step), path).toBe(true);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 80 });
  }
});

it("refuses a link that is cut short, too deep, sweeps, or is for another model", () => {
  const settings = { model: "mutualism", seed: 1, params: {} };
  expect(fromFragment("#phase-diagram", "mutualism")).toBeUndefined();
  for (const fragment of [
    toFragment(settings).slice(0, -5),
    toFragment({ ...settings, model: "bh-local" }),
    toFragment({ ...settings, params: { deep: JSON.parse("[".repeat(99) + "]".repeat(99)) } }),
    toFragment(Object.assign({ sweep: {} }, settings)),
  ]) {
    expect(() => fromFragment(fragment, "mutualism")).toThrow("This link");
  }
});
