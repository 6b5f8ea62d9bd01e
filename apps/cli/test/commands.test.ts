import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lattice, repository, workspace } from "./workspace.js";

const ids = [
  "bh-spatial",
  "bh-local",
  "bh-stochastic",
  "dispersal-networks",
  "tournament-metapop",
  "source-sink",
  "mutualism",
];

test("models lists the seven", async () => {
  expect(
    JSON.parse((await workspace().coexist("models", "--json")).stdout).map(({ id }) => id),
  ).toEqual(ids);
});

test.each(ids)(
  "init %s runs as it is and with its suggestions, and every parameter is described",
  async (id) => {
    const here = workspace();
    await here.coexist("init", id);
    expect((await here.coexist("init", id)).status).toBe(2);
    expect((await here.coexist("run", `${id}.yaml`)).stdout).toMatch(/Report/);
    const [body, suggestions] = here.read(`${id}.yaml`).split(/^# Remove the #.*$/m);
    here.write(
      "more.yaml",
      body + suggestions.replace(/^# /gm, "").replace("count: 11", "count: 2"),
    );
    expect(await here.coexist("run", "more.yaml", "--no-report")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Invasion/),
    });
    const { parameters } = JSON.parse((await here.coexist("models", id, "--json")).stdout);
    expect(parameters.filter(({ description }) => !description).map(({ path }) => path)).toEqual(
      [],
    );
    expect(
      JSON.parse((await here.coexist("models", id, "--schema")).stdout).properties.model.const,
    ).toBe(id);
  },
);

test("check says how each file was read and how many runs there are, and writes nothing", async () => {
  const scenario = {
    ...lattice,
    replicates: 5,
    sweep: { dispersal: [0, 0.1] },
    params: { ...lattice.params, landscape: { file: "map.csv" } },
  };
  const here = workspace({ "s.json": scenario, "map.csv": "1,5;4\n7,25;9\n" });
  expect((await here.coexist("check", "s.json")).stdout).toMatch(
    /map.csv: .*semicolon[^]*10 runs: 2 points × 5 replicates[^]*Expect/,
  );
  expect(here.exists("results")).toBe(false);
});

const beta = (mean: number) => ({
  distribution: "beta",
  mean,
  variance: 3e-5,
  min: mean - 0.0109,
  max: mean + 0.0109,
});
const hart = {
  model: "bh-local",
  params: {
    fecundity: 3,
    species: [
      { name: "A", sensitivity: beta(0.011) },
      { name: "B", sensitivity: beta(0.012) },
    ],
  },
};
const twoPatches = {
  model: "source-sink",
  params: {
    patches: 2,
    species: [{ name: "X" }, { name: "Y" }],
    competition: [
      [
        [1, 0.6],
        [1.5, 1],
      ],
      [
        [1, 1.1],
        [0.8, 1],
      ],
    ],
  },
};
const rates = {
  plantColonization: 2,
  pollinatorColonization: 2,
  plantExtinction: 0.3,
  pairExtinction: 0.5,
};
const mutualists = {
  model: "mutualism",
  params: { patches: 2, ...rates, initial: { plant: [0.3, 0.01], pair: [0.4, 0.01] } },
};

test.each([
  [twoPatches, "dispersal 0.01 2 Y", "0.33333"],
  [hart, "species.B.sensitivity.variance 1e-5 1e-4 B", "0.000046515"],
  // e1·e2 / ((cp − e2)·cq·q) with q = (1 + √0.4) / 4, which is 0.1225148.
  [mutualists, "dispersal 0.01 0.5 pair", "0.12251"],
  [twoPatches, "dispersal 0.5 2 Y", undefined],
])(
  "threshold finds the known value to five digits, or says that there is none (%#)",
  async (scenario, question, expected) => {
    const [vary, low, high, species] = question.split(" ");
    const command = [
      "threshold",
      "s.json",
      "--vary",
      vary,
      "--between",
      low,
      high,
      "--species",
      species,
    ];
    const here = workspace({ "s.json": scenario });
    expect(
      JSON.parse((await here.coexist(...command, "--json")).stdout).value?.toPrecision(5),
    ).toBe(expected);
    expect((await here.coexist(...command)).stdout).toMatch(
      expected ? /invades when/ : /No crossing/,
    );
  },
);

const doomed = { steps: 2, fecundity: 0.9, sensitivity: 0.01, initial: 100, species: 2 };

test.each([
  ["bh-local", doomed, "extinction"],
  ["bh-spatial", { ...doomed, landscape: [[1, 1]] }, "extinction"],
  [
    "tournament-metapop",
    {
      duration: 1,
      colonization: 0.1,
      mortality: 0.2,
      tournament: [
        [0.5, 1],
        [0, 0.5],
      ],
    },
    "extinction",
  ],
  [
    "dispersal-networks",
    { steps: 1, species: 2, colonization: 0.01, extinction: 0.3 },
    "extinction",
  ],
  [
    "bh-local",
    {
      fecundity: 3,
      species: 2,
      competition: [
        [0.01, 0.02],
        [0.02, 0.01],
      ],
    },
    "priority effect",
  ],
  [
    "source-sink",
    { ...twoPatches.params, dispersal: 0.5, species: [{ initial: 0 }, {}] },
    "slow exclusion",
  ],
])(
  "%s tells a priority effect from a doomed or absent resident (%#)",
  async (model, params, verdict) => {
    const here = workspace({ "s.json": { model, seed: 1, params, analyses: ["invasion"] } });
    expect(
      JSON.parse((await here.coexist("run", "s.json", "--no-report", "--json")).stdout).verdicts,
    ).toEqual({ [verdict]: 1 });
  },
);

test("a gap in a species table is not filled in silence", async () => {
  const scenario = {
    model: "bh-local",
    params: { sensitivity: 0.01, species: { file: "plants.csv" } },
  };
  const here = workspace({
    "s.json": scenario,
    "plants.csv": "name,fecundity,germination\nA,3,NA\nB,3,0.5\n",
  });
  expect((await here.coexist("check", "s.json")).stderr).toMatch(
    /plants.csv, line 2: "A" has no germination/,
  );
});

test("a plugin's analysis gets its table and its figure, on a built-in model", async () => {
  const here = workspace({
    "grow.yaml": `{ model: bh-local, analyses: [bottlenecks], params: { initial: 0.5, fecundity: 3, sensitivity: 0.01, species: [{ name: A }] } }`,
  });
  const plugin = join(repository, "examples/plugin/bottlenecks.js");
  const { stdout } = await here.coexist("run", "grow.yaml", "--plugin", plugin, "--out", "out");
  expect(stdout).toContain("A came back from under 1% of its final abundance.");
  expect(here.read("out/bottlenecks.csv")).toBe("run,replicate,species,lowest\n1,1,A,0.5\n");
  expect(here.read("out/report.html")).toContain("figures/bottlenecks.svg");
});

test("a plugin of under 100 lines gets sweeps, workers, tables and figures, but only when asked for", async () => {
  const [plugin, scenario] = ["js", "yaml"].map((extension) =>
    join(repository, `examples/plugin/lottery.${extension}`),
  );
  expect(readFileSync(plugin, "utf8").split("\n").length).toBeLessThan(100);
  const here = workspace();
  expect(
    (await here.coexist("run", scenario, "--plugin", plugin, "--workers", "2", "--out", "out"))
      .status,
  ).toBe(0);
  const persistence = here
    .table("out/summary.csv")
    .filter(({ species }) => species === "B")
    .map((row) => row.persistence);
  expect([
    persistence.length,
    persistence[0],
    persistence[9],
    here.exists("out/figures/sweep.png"),
  ]).toEqual([10, 1, 0, true]);
  expect(await here.coexist("run", "out/manifest.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--plugin/),
  });
});

test("a caller's default seed is used, and status repeats a finished folder's answer", async () => {
  const unseeded = { ...lattice, seed: undefined, replicates: 2 };
  const here = workspace({ "s.json": unseeded }, ["env", "COEXIST_DEFAULT_SEED=77"]);
  const ran = await here.coexist("run", "s.json", "--out", "out", "--no-report", "--json");
  const { seed, answer } = JSON.parse(ran.stdout);
  expect(seed).toBe(77);
  expect(JSON.parse((await here.coexist("status", "out", "--json")).stdout).answer).toEqual(answer);
});
