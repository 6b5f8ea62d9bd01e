import { type Files, networkFromEdges, runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import {
  sourceSinkEquilibria,
  sourceSinkJacobian,
  mutualism,
  simulateSourceSink,
  sourceSink,
} from "../src/index.js";
import { expectClose, lecture } from "./arbitraries.js";

const matrix = [
  [1, 0.5],
  [0.5, 1],
];

test.each<[object, string]>([
  [{ patches: 3, capacity: [1, 2] }, "capacity: has 2 values for 3 patches"],
  [{ species: [{}, { initial: [1, 2, 3] }] }, "species.2.initial: has 3 values for 2 patches"],
  [{ species: 3 }, "competition: has 2 rows for 3 species"],
  [{ competition: [matrix, matrix, matrix] }, "competition: lists 3 matrices for 2 patches"],
  [{ competition: [matrix, [[1, 2], [1]]] }, "competition.2.2: has 1 values for 2 species"],
  [
    {
      competition: [
        [1, "x"],
        [1, 1],
      ],
    },
    'competition.1.2: is "x"',
  ],
  [
    {
      competition: [
        [0, 1],
        [1, 1],
      ],
    },
    'the effect of "s1" on itself is 0',
  ],
  [{ competition: undefined, species: 2 }, "competition: is missing"],
  [
    {
      patches: 2,
      network: {
        edges: [
          [1, 2],
          [2, 3],
        ],
      },
    },
    "patches: is 2, but the network has 3",
  ],
  [{ patches: 3, network: { edges: [["a", "b"]] } }, "patches: is 3, but the network has 2"],
  [{ dispersal: 1e12 }, "dispersal: is 1000000000000"],
  [{ growth: -1 }, "growth: is -1"],
  [{ patches: 2_000_000, species: 1000 }, "populations (species × patches) are more than"],
])("source-sink refuses %j", async (params, message) => {
  await expect(setUpModel(sourceSink, { competition: matrix, ...params })).rejects.toThrow(message);
});

test.each<[object, string]>([
  [{ pairExtinction: [1, 2, 3] }, "pairExtinction: has 3 values for 2 patches"],
  [{ patches: 3, initial: { pair: [0.1] } }, "initial.pair: has 1 value for 3 patches"],
  [{ initial: { plant: [0.1, 0.7] } }, "fill more than all sites of patch 2"],
  [{ dispersal: 1.5 }, "dispersal: is 1.5"],
])("mutualism refuses %j", async (params, message) => {
  await expect(setUpModel(mutualism, params)).rejects.toThrow(message);
});

test("the plain functions refuse bad input too", () => {
  expect(() => simulateSourceSink({ competition: matrix, growth: [1] })).toThrow(
    "has 1 value for 2 patches",
  );
  expect(() => sourceSinkJacobian({ competition: matrix }, [1])).toThrow(
    "has 1 entries for 2 species",
  );
  expect(() => sourceSinkEquilibria({ competition: matrix, patches: 6 })).toThrow("limit of 10");
  expect(() => simulateSourceSink({ competition: matrix, recordEvery: 1e-9 })).toThrow(
    "recordEvery",
  );
});

test("emigrants follow the weights, and a patch without a way out keeps its own", () => {
  const { patches, patchAbundance } = simulateSourceSink({
    patches: 4,
    network: {
      edges: [
        [1, 2, 3],
        [1, 4, 1],
      ],
      directed: true,
    },
    competition: [[1]],
    growth: 0,
    dispersal: 0.5,
    initial: [1, 0, 2, 0],
    duration: 2,
  });
  const left = 1 - Math.exp(-1);
  expect(patches).toEqual(["1", "2", "3", "4"]);
  expectClose(patchAbundance[0], [1 - left, 0.75 * left, 2, 0.25 * left], 1e-8);
});

const matrices = {
  "first.csv": {
    names: ["X", "Y"],
    rows: [
      [1, 0.6],
      [1.5, 1],
    ],
  },
  "second.csv": {
    names: ["Y", "X"],
    rows: [
      [1, 0.8],
      [1.1, 1],
    ],
  },
  "gap.csv": {
    names: ["X", "Y"],
    rows: [
      [1, NaN],
      [1, 1],
    ],
  },
};
const files = {
  matrix: async ({ file }) => matrices[file as keyof typeof matrices],
  network: async () => networkFromEdges({ edges: [["pond", "lake"]] }),
} as Pick<Files, "matrix" | "network"> as Files;

test("files name the species and patches, in any order, and give what inline values give", async () => {
  const inline = lecture([1.5, 0.8], 0.1);
  const competition = [{ file: "first.csv" }, { file: "second.csv" }];
  const simulation = await setUpModel(
    sourceSink,
    { ...inline, competition, network: { file: "links.csv" } },
    { files },
  );
  const { space, abundance } = simulation.run(runContext(1)).patchState!();
  expect(simulation.species).toEqual(["X", "Y"]);
  expect(space).toMatchObject({ networks: [{ patches: ["pond", "lake"] }] });
  expectClose(
    abundance.flatMap((list) => Array.from(list)),
    simulateSourceSink(inline).patchAbundance.flat(),
    1e-9,
  );
});

test("an empty cell in a matrix file is refused", async () => {
  await expect(
    setUpModel(sourceSink, { competition: { file: "gap.csv" } }, { files }),
  ).rejects.toThrow('no value for the effect of "Y" on "X"');
});

test("isolated patches with different winners have alpha diversity 1, and beta and gamma 2", async () => {
  const simulation = await setUpModel(sourceSink, lecture([1.5, 0.8], 0));
  expectClose(Object.values(simulation.run(runContext(1)).runColumns!), [1, 2, 2], 1e-9);
});

test("dispersal is declared idle where no patch has a link", async () => {
  const idle: string[] = [];
  await setUpModel(mutualism, { patches: 1 }, { ignored: (key) => idle.push(key) });
  expect(idle).toEqual(["dispersal", "emigrants"]);
});
