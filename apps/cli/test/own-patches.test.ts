import { dispersalNetworks } from "@coexist/dispersal-networks";
import { mutualism, sourceSink } from "@coexist/source-sink";
import { describe, expect, test } from "vitest";
import { runOn } from "./own-files.js";

const patchesOf = async (params: object, texts?: Record<string, string>) => {
  const given = { duration: 5, species: 1, dispersal: 0.5, ...params };
  const { patchState, warnings } = await runOn(sourceSink, given, texts);
  return { abundance: [...(patchState?.().abundance[0] ?? [])], warnings };
};
const like = async (params: object) => {
  const { abundance } = await patchesOf(params);
  return { abundance: abundance.map((value) => expect.closeTo(value, 6)), warnings: [] };
};

describe("a distance network", () => {
  const capacity = [10, 1, 1];
  const edges = [
    ["a", "b", Math.exp(-3 / 2)],
    ["a", "c", Math.exp(-4 / 2)],
    ["b", "c", Math.exp(-5 / 2)],
  ];
  const byDistance = (text: string, options: object) =>
    patchesOf({ capacity, network: { kind: "distance", file: "f", ...options } }, { f: text });

  test.each([
    ["id,x,y\na,0,0\nb,3,0\nc,0,4\n", undefined],
    [",a,b,c\na,0,3,4\nb,3,0,5\nc,4,5,0\n", true],
    [",a,b,c\na,0,0,0\nb,3,0,0\nc,4,5,0\n", true],
    ["from,to,year,dist_km\na,b,2020,3\na,c,2020,4\nb,c,2020,5\n", true],
    ["a b 3\na c 4\nb c 5\n", true],
  ])("is the written one from %j", async (text, distances) => {
    const run = (reach: object) => byDistance(text, { distances, ...reach });
    expect(await run({ decay: 2 })).toEqual(await like({ capacity, network: { edges } }));
    const near = edges.slice(0, 2);
    expect(await run({ decay: 2, radius: 4 })).toEqual(
      await like({ capacity, network: { edges: near } }),
    );
    const bare = near.map((edge) => edge.slice(0, 2));
    expect(await run({ radius: 4 })).toEqual(await like({ capacity, network: { edges: bare } }));
  });

  test("is what the warning of distances as weights leads to", async () => {
    const [f, columns] = ["from,to,km\na,b,3\na,c,4\nb,c,5\n", { weight: "km" }];
    const { warnings } = await patchesOf({ network: { file: "f", columns } }, { f });
    expect(warnings).toEqual([expect.stringContaining('add "kind: distance", "distances: true"')]);
    const advised = await byDistance(f, { columns, distances: true, decay: 2 });
    expect(advised).toEqual(await like({ capacity, network: { edges } }));
  });

  test("asks for what is missing", async () => {
    const matrix = ",a,b\na,0,3\nb,3,0\n";
    await expect(byDistance(matrix, { decay: 1 })).rejects.toThrow(/add "distances: true"/);
    await expect(byDistance(matrix, { distances: true })).rejects.toThrow(/give radius .* decay/);
    const network = { file: "f", distances: true };
    await expect(patchesOf({ network }, { f: matrix })).rejects.toThrow(/kind/);
  });

  const ponds = "a,19.9,60.2\nb,19.91,60.2\nc,20.5,60.2\nd,20.51,60.2\n";
  const linksIn = async (text: string, options = {}) => {
    const network = { kind: "distance", file: "f", radius: 5, ...options };
    const params = { steps: 1, species: 1, colonization: 0.3, extinction: 0.1, network };
    const { speciesColumns, warnings } = await runOn(dispersalNetworks, params, { f: text });
    return [speciesColumns?.links[0], ...warnings.filter((it) => !it.includes("components"))];
  };

  test("doubts degrees as x and y, until either advice is taken", async () => {
    const text = `id,X,Y\n${ponds}`;
    expect(await linksIn(text)).toEqual([6, expect.stringContaining('add "degrees: true"')]);
    expect(await linksIn(text, { degrees: true })).toEqual([2]);
    expect(await linksIn(text, { degrees: false })).toEqual([6]);
    expect(await linksIn("id,x,y\na,0.5,1.5\nb,3.2,1.1\nc,40.1,70.9\n")).toEqual([1]);
  });

  test("names a column of ids that has a gap", async () => {
    const said = await linksIn("PondID,x,y\n7,0,0\n,1,0\n5,2,0\n");
    expect(said).toEqual([3, expect.stringContaining('"PondID" is not used')]);
  });

  test("sees latitude as x where y cannot be one", async () => {
    const text = "id,x,y\na,60.2,150.1\nb,60.2,150.17\nc,60.2,151.5\n";
    expect((await linksIn(text))[1]).toContain('columns: { lat: "x", lon: "y" }');
    expect(await linksIn(text, { columns: { lat: "x", lon: "y" } })).toEqual([1]);
  });
});

describe("a value for each patch", () => {
  const network = { file: "links.csv" };
  const capacity = { file: "patches.csv", column: "Area" };
  const from = (table: string, options = {}) =>
    patchesOf(
      { network, capacity: { ...capacity, ...options } },
      { "links.csv": "from,to\n1,2\n2,3\n", "patches.csv": table },
    );
  const edges = [
    [1, 2],
    [2, 3],
  ];
  const joined = () => like({ network: { edges }, capacity: [10, 1, 4] });

  test.each(["Id", "PondID", "PONDID", "site_code", "patch"])(
    "is joined by %s, not by row",
    async (id) => {
      expect(await from(`Area,${id}\n4,3\n10,1\n1,2\n`)).toEqual(await joined());
    },
  );

  test("says when row numbers stand in for ids", async () => {
    const text = "Teich,Area\n3,4\n1,10\n2,1\n";
    expect((await from(text)).warnings[0]).toContain('add columns: { id: "Teich" }');
    expect(await from(text, { columns: { id: "Teich" } })).toEqual(await joined());
    expect((await from("Area\n10\n1\n4\n")).warnings).toEqual([
      expect.stringContaining("id: none"),
    ]);
    expect(await from("Area\n10\n1\n4\n", { columns: { id: "none" } })).toEqual(await joined());
  });

  test.each([
    ["id,Area\n1,10\n2,1\n", /has no row for patch "3"/],
    ["id,Area\n1,10\n2,0\n3,4\n", /^patches.csv, line 3: column "Area": is 0; use more than 0/],
    ["id,Area\n1,10\n2,NA\n3,4\n", /^patches.csv, line 3: column "Area": is empty/],
    ["id,Area\n1,10\n1,1\n3,4\n", /^patches.csv, line 3: the id "1" is also on line 2/],
  ])("refuses %j", (text, message) => expect(from(text)).rejects.toThrow(message));

  test("names the patches when there is no network, and serves one species", async () => {
    const species = [{ capacity }];
    const read = await patchesOf({ species }, { "patches.csv": "id,Area\nc,4\na,10\nb,1\n" });
    expect(read).toEqual(await like({ patches: 3, capacity: [4, 10, 1] }));
  });

  test("serves the mutualism too, with the network from the same file", async () => {
    const file = { f: "id,x,y,pairs\na,0,0,0.5\nb,1,0,0\nlost,NA,NA,0.2\n" };
    const shared = { duration: 5, dispersal: 0.3 };
    const read = await runOn(
      mutualism,
      {
        ...shared,
        network: { kind: "distance", file: "f", radius: 2 },
        initial: { pair: { file: "f", column: "pairs" } },
      },
      file,
    );
    const written = await runOn(mutualism, {
      ...shared,
      network: { edges: [[1, 2]] },
      initial: { pair: [0.5, 0] },
    });
    expect(read.abundance).toEqual(written.abundance);
    expect(read.warnings).toEqual(["f: 1 row has no coordinates and is left out"]);
  });
});
