import { spawnSync } from "node:child_process";
import { bestSeconds, commandLine, type Measurement, runScenario } from "./measure.js";

const sensitivity = (mean: number): object => ({
  distribution: "beta",
  mean,
  variance: 5e-5,
  min: mean - 0.0109,
  max: mean + 0.0109,
});

const longSweep = {
  model: "bh-spatial",
  replicates: 600,
  sweep: { dispersal: { from: 0, to: 0.2, count: 41 } },
  params: {
    landscape: {
      rows: 10,
      columns: 10,
      quality: { distribution: "discrete-uniform", min: 1, max: 10 },
    },
    species: [
      { name: "A", fecundity: 1, sensitivity: sensitivity(0.012) },
      { name: "B", fecundity: 1 / 1.3, sensitivity: sensitivity(0.011) },
    ],
  },
};

export default function measure(): Measurement[] {
  const [help, bare] = [
    [commandLine, "--help"],
    ["-e", ""],
  ].map((args) => bestSeconds(() => spawnSync(process.execPath, args), 15));
  const [one, two] = [1, 2].map((workers) => runScenario(longSweep, workers).seconds);
  return [
    { name: "coexist --help against a bare node", value: help / bare, unit: "×", atMost: 3 },
    { name: "24,600 lattice runs on one worker", value: one, unit: "s" },
    { name: "speed of two workers against one", value: one / two, unit: "×", atLeast: 1.7 },
  ];
}
