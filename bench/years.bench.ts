import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bhLocal, bhSpatial, bhStochastic } from "../packages/bh-spatial/dist/index.js";
import { type Model, runContext, setUpModel } from "../packages/core/dist/index.js";
import { inScratchFolder, type Measurement, runScenario } from "./measure.js";

const species = [
  { name: "A", fecundity: 20 },
  { name: "B", fecundity: 16 },
];
const competition = [
  [0.05, 0.02],
  [0.02, 0.05],
];
const fourKinds = {
  order: "random",
  vary: { "species.A.fecundity": [26, 14, 22, 18], "competition.B.A": [0.01, 0.02, 0.03, 0.02] },
};
const drawnRates = {
  vary: {
    "species.A.fecundity": { distribution: "lognormal", mean: 20, variance: 30 },
    "species.B.fecundity": { distribution: "gamma", mean: 16, variance: 30 },
  },
};
const onGrid = (side: number, steps: number): object => ({
  steps,
  landscape: {
    rows: side,
    columns: side,
    quality: { distribution: "uniform", min: 0.5, max: 1.5 },
  },
});

async function againstConstant(label: string, model: Model, more: object): Promise<Measurement[]> {
  const params = { species, competition, germination: 0.6, ...more };
  const simulations = await Promise.all(
    [undefined, fourKinds, drawnRates].map((years) => setUpModel(model, { ...params, years })),
  );
  const seconds = simulations.map(() => Infinity);
  // In turns and by processor time, so that a busy machine does not favour the shortest.
  for (let round = 0; round < 8; round++) {
    simulations.forEach((simulation, k) => {
      const before = process.cpuUsage();
      simulation.run(runContext(1));
      const { user, system } = process.cpuUsage(before);
      seconds[k] = Math.min(seconds[k], (user + system) / 1e6);
    });
  }
  const [constant, kinds, drawn] = seconds;
  return [
    {
      name: `${label}, a constant step`,
      value: (1e9 * constant) / simulations[0].duration,
      unit: "ns",
    },
    { name: `${label}, four kinds of year`, value: kinds / constant, unit: "×", atMost: 1.3 },
    { name: `${label}, drawn rates`, value: drawn / constant, unit: "×", atMost: 3 },
  ];
}

function memoryAgainstSteps(): Measurement {
  const [short, long] = [2e5, 2e7].map(
    (steps) =>
      runScenario({ model: "bh-local", params: { steps, species, competition, years: drawnRates } })
        .megabytes,
  );
  return {
    name: "memory of 20 million drawn years, against 200,000",
    value: long / short,
    unit: "×",
    atMost: 1.15,
  };
}

/** The memory that 100 maps add, in stacks: each is met three times, and by both species. */
function memoryOfMaps(): Measurement {
  const [side, count] = [500, 100];
  return inScratchFolder((folder) => {
    const header = `ncols ${side}\nnrows ${side}\nxllcorner 0\nyllcorner 0\ncellsize 1\n`;
    const files = Array.from({ length: count }, (_, year) => join(folder, `${year}.asc`));
    files.forEach((file, year) => {
      const row = Array.from({ length: side }, (_, x) => 1 + ((x + year) % 9)).join(" ");
      writeFileSync(file, header + `${row}\n`.repeat(side));
    });
    const [one, all] = [files.slice(0, 1), files].map((list) => {
      const years = { vary: { "landscape.file": list } };
      const params = {
        steps: 3 * count,
        species,
        competition,
        landscape: { file: files[0] },
        years,
      };
      return runScenario({ model: "bh-spatial", params }).megabytes;
    });
    const stack = (count * side ** 2 * 8) / 2 ** 20;
    return {
      name: "memory for a stack of 100 maps, against their size",
      value: (all - one) / stack,
      unit: "×",
      atMost: 1.5,
    };
  });
}

export default async function measure(): Promise<Measurement[]> {
  return [
    ...(await againstConstant("bh-local", bhLocal, { steps: 1e6, seedSurvival: 0.5 })),
    ...(await againstConstant("bh-stochastic", bhStochastic, { steps: 1e5, area: 10 })),
    ...(await againstConstant("bh-spatial on 200 × 200", bhSpatial, onGrid(200, 200))),
    ...(await againstConstant("bh-spatial on 20 × 20", bhSpatial, onGrid(20, 10_000))),
    memoryAgainstSteps(),
    memoryOfMaps(),
  ];
}
