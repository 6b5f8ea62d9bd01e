import { type Measurement, runScenario } from "./measure.js";

function lattice(side: number, species: number, steps: number, more: object = {}): object {
  const quality = { distribution: "uniform", min: 1, max: 10 };
  return {
    model: "bh-spatial",
    params: {
      steps,
      landscape: { rows: side, columns: side, quality },
      initial: 100,
      species: Array.from({ length: species }, (_, s) => ({
        name: `S${s + 1}`,
        fecundity: 1 - s / 100,
        sensitivity: { distribution: "gamma", mean: 0.012, variance: 2e-6 * (s + 1) },
      })),
      ...more,
    },
  };
}

const neighbours = { dispersal: 0.01 };

function speedUp(name: string, scenario: object): Measurement {
  const [one, two] = [1, 2].map((workers) => runScenario(scenario, workers).seconds);
  return { name: `${name}: two workers against one`, value: one / two, unit: "×", atLeast: 1.5 };
}

export default function measure(): Measurement[] {
  const series = runScenario({ ...lattice(2, 10, 1e6, neighbours), record: ["series"] });
  const patches = runScenario({ ...lattice(1000, 10, 5, neighbours), record: ["patches"] });
  return [
    speedUp("1500 × 1500 cells for 1000 steps", lattice(1500, 2, 1000, neighbours)),
    speedUp("with kernels, for 200 steps", lattice(1500, 2, 200, { dispersalDistance: 3 })),
    { name: "a series of 10 million rows", value: series.megabytes, unit: "MB", atMost: 400 },
    { name: "10 million rows of patches", value: patches.megabytes, unit: "MB", atMost: 600 },
  ];
}
