import {
  type EdgeList,
  type Files,
  networkFromEdges,
  runContext,
  setUpModel,
  type Table,
} from "@coexist/core";
import { describe, expect, test } from "vitest";
import { dispersalNetworks } from "../src/index.js";

const rates = { steps: 5, colonization: 0.1, extinction: 0.1 };

async function run(params: object, files?: Partial<Files>) {
  const [warnings, ignored]: string[][] = [[], []];
  const simulation = await setUpModel(
    dispersalNetworks,
    { ...rates, ...params },
    {
      files: files as Files,
      warn: (message) => warnings.push(message),
      ignored: (key) => ignored.push(key),
    },
  );
  const result = simulation.run(runContext(1));
  const { space, abundance } = result.patchState!();
  const networks = space.kind === "network" ? space.networks : [];
  return { ...result, warnings, ignored, networks, holdings: abundance };
}

/** "a-b b-c" as a network. */
const links = (text: string): EdgeList => ({
  edges: text.split(" ").map((link) => link.split("-") as [string, string]),
});

describe("given networks", () => {
  test("are joined by patch name, whatever the order", async () => {
    const files = { network: async ({ file }: { file: string }) => networkFromEdges(links(file)) };
    const species = ["oak-ash ash-elm", "elm-oak ash-oak"].map((file) => ({ network: { file } }));
    const { networks, warnings } = await run({ species }, files);
    const { patches, source, target } = networks[1];
    expect(patches).toBe(networks[0].patches);
    expect([...source].map((from, link) => `${patches[from]}-${patches[target[link]]}`)).toEqual([
      "elm-oak",
      "ash-oak",
    ]);
    expect(warnings).toEqual([]);
  });

  test("warn of names that are not in all of them, with the nearest", async () => {
    const species = ["north-south south-east", "north-south south-eastt"].map((text) => ({
      network: links(text),
    }));
    const { patches, warnings } = await run({ species });
    expect(patches).toBe(4);
    expect(warnings[0]).toMatch(/s1 lacks 1 of the 4 patches.*"eastt" \(nearest: "east"\)/);
  });

  test("are refused if they share no name, but may meet through a third", async () => {
    const species = ["a-b", "c-d", "b-c"].map((text) => ({ network: links(text) }));
    await expect(run({ species: species.slice(0, 2) })).rejects.toThrow(
      /^species.2.network: .*shares no patch name/,
    );
    expect((await run({ species })).patches).toBe(4);
  });

  test("run in pieces, and say how many", async () => {
    const { warnings, speciesColumns } = await run({
      species: 2,
      network: links("a-b b-c d-e f-f"),
    });
    expect(warnings).toEqual([expect.stringContaining("3 pieces")]);
    expect(speciesColumns).toMatchObject({
      links: [3, 3],
      components: [3, 3],
      degree_variance: [1 / 3, 1 / 3],
    });
  });

  test("give their patches to a generated one", async () => {
    const species = [
      { network: links("a-b b-c c-d d-e") },
      { network: { kind: "regular", meanDegree: 2 } },
    ];
    const { networks, ignored, warnings } = await run({ species, patches: 99 });
    expect(networks[1].patches).toEqual([..."abcde"]);
    expect(ignored).toEqual(["network", "patches", "shared"]);
    expect(warnings).toEqual([expect.stringContaining('"patches" has no effect')]);
  });

  test("lead one way when directed", async () => {
    const network = { ...links("a-b b-c"), directed: true };
    const { holdings } = await run({
      species: 1,
      network,
      colonization: 1,
      extinction: 0.02,
      steps: 5000,
    });
    expect([...(holdings[0] as Uint8Array)]).toEqual([0, 0, 0]);
    const undirected = await run({
      species: 1,
      network: links("a-b b-c"),
      colonization: 1,
      extinction: 0.002,
      steps: 5000,
    });
    expect(undirected.persists).toEqual([true]);
  });

  test("are refused if colonization × weight is above 1, with a value that will do", async () => {
    const params = { species: 1, network: { edges: [["a", "b", 30]] } };
    await expect(run(params)).rejects.toThrow(
      /^colonization: is 0.1.*weight 30.*use at most 0.0333,/,
    );
    expect((await run({ ...params, colonization: 0.0333 })).patches).toBe(2);
  });
});

describe("a table of coordinates", () => {
  const withTable = (id: string[], numbers: Table["numbers"], options = {}) =>
    run(
      { species: 1, network: { kind: "distance", file: "sites.csv", radius: 1, ...options } },
      { table: async () => ({ lines: id.map((_, row) => row + 2), text: { id }, numbers }) },
    );

  test("loses its rows without coordinates, and keeps the places of the others", async () => {
    const { networks, warnings } = await withTable([..."abcd"], {
      x: [0, NaN, 1, 2],
      y: [5, 5, 5, NaN],
    });
    expect(warnings).toEqual(["sites.csv: 2 rows have no coordinates and are left out"]);
    expect(networks[0]).toMatchObject({
      patches: ["a", "c"],
      x: Float64Array.of(0, 1),
      source: Int32Array.of(0),
    });
  });

  test.each([
    [["a", "a"], { x: [0, 1], y: [0, 1] }, {}, /line 3: the id "a" is also on line 2/],
    [["a", ""], { x: [0, 1], y: [0, 1] }, {}, /line 3: the patch has no id/],
    [["a"], { lat: [120], lon: [10] }, {}, /line 2: latitude 120.*swapped/],
    [["a"], { x: [NaN], y: [0] }, {}, /no row of sites.csv has coordinates/],
    [["a"], { x: [0] }, {}, /no columns x and y/],
    [["a"], {}, { columns: { x: "X", lat: "Lat" } }, /^network.columns: .*not both/],
  ])("is refused with the place and the fix (%#)", async (id, numbers, options, message) => {
    await expect(withTable(id, numbers, options)).rejects.toThrow(message);
  });
});

describe("generated networks", () => {
  test("are one when shared, and one for each species when not", async () => {
    expect((await run({ species: 3, shared: true })).networks).toHaveLength(1);
    const { networks, ignored } = await run({ species: 2 });
    expect(networks[0].source).not.toEqual(networks[1].source);
    expect(ignored).toEqual([]);
  });

  test("stay the same when rates or other species change", async () => {
    const alone = await run({ species: [{ name: "B" }] });
    const second = await run({ species: [{ name: "A" }, { name: "B" }], extinction: 0.3 });
    expect(second.networks[1]).toEqual(alone.networks[0]);
    expect(alone.ignored).toEqual(["displacement", "shared"]);
  });

  test("of different kinds cannot be shared, and say so", async () => {
    const { warnings } = await run({
      shared: true,
      species: [{}, { network: { kind: "random" } }],
    });
    expect(warnings).toEqual([expect.stringContaining("networks differ")]);
  });
});

test.each([
  [{ colonization: 1.5 }, /^colonization: is 1.5; give a probability, from 0 to 1/],
  [{ species: [{ extinction: -0.1 }] }, /^species.1.extinction: is -0.1; give a probability/],
  [{ network: { kind: "scalefree" } }, /^network.kind: .*did you mean "scale-free"/],
  [{ network: { kind: "random", meandegree: 3 } }, /did you mean "meanDegree"/],
  [{ network: { kind: "distance", file: "a.csv" } }, /^network.radius: is missing/],
  [{ network: { meanDegree: 1 } }, /^network.meanDegree: is 1/],
  [{ network: { file: "a.csv", directd: true } }, /did you mean "directed"/],
  [{ network: { file: "a.csv", directed: 1 } }, /^network.directed: is 1/],
  [{ network: { edges: [[1, 2, -1]] } }, /^network.edges.1.3: is -1/],
  [{ network: { kind: "random", meanDegree: "4" } }, /^network.meanDegree: is "4"/],
  [{ network: "lattice" }, /^network: is "lattice"/],
  [{ species: 2000, patches: 2_000_000 }, /limit/],
  [{ species: 20, patches: 2_000_000 }, /links over all species.*limit/],
])("%j is refused", async (params, message) => {
  await expect(run({ species: 1, ...params })).rejects.toThrow(message);
});
