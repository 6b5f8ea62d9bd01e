import { type LandscapeOptions, simulateLattice } from "../packages/bh-spatial/dist/index.js";
import { bestSeconds, type Measurement, runScenario } from "./measure.js";

const quality = { distribution: "uniform", min: 1, max: 10 } as const;
const distances = [0.5, 2, 4, 10, 20];
const competition = distances.map((_, i) => distances.map((_, j) => (i === j ? 0.02 : 0.01)));

/** Five species with kernels, on a square map with edges. */
function square(side: number, steps: number): LandscapeOptions {
  return {
    steps,
    landscape: { rows: side, columns: side, quality },
    boundary: "absorbing",
    competition,
    species: distances.map((dispersalDistance) => ({ fecundity: 2, dispersalDistance })),
  };
}

/** Two species on evenly scattered patches, about one unit apart. */
function scattered(count: number, steps: number): LandscapeOptions {
  const patches = Array.from({ length: count }, (_, k) => ({
    x: Math.sqrt(count) * ((k * 0.7548776662) % 1),
    y: Math.sqrt(count) * ((k * 0.569840291) % 1),
    quality: 1 + 9 * ((k * 0.6180339887) % 1),
  }));
  return {
    steps,
    landscape: { kind: "patches", patches },
    species: [{ fecundity: 1 }, { fecundity: 0.8 }],
    sensitivity: 0.01,
    emigration: 0.1,
    dispersalDistance: 0.7,
  };
}

/** Nanoseconds for each cell in the quickest step after the first, which also sets up the kernels. */
function perCellStep(side: number, steps: number): number {
  const times: number[] = [];
  const observer = { every: 1, observe: () => times.push(performance.now()) };
  simulateLattice({ ...square(side, steps), observer });
  const gaps = times.slice(2).map((time, k) => time - times[k + 1]);
  return (1e6 * Math.min(...gaps)) / side ** 2;
}

export default function measure(): Measurement[] {
  const through = (params: LandscapeOptions): ReturnType<typeof runScenario> =>
    runScenario({ model: "bh-spatial", params });
  const [small, large] = [perCellStep(500, 40), perCellStep(2000, 8)];
  const many = through(scattered(50_000, 100));
  const whole = { ...square(200, 50), initial: 20 };
  return [
    { name: "500 × 500, 5 species with kernels", value: small, unit: "ns a cell and step" },
    {
      name: "2000 × 2000 against 500 × 500, for each cell and step",
      value: large / small,
      unit: "× the time",
      atMost: 2,
    },
    {
      name: "2000 × 2000 through the command line",
      value: through(square(2000, 3)).megabytes,
      unit: "MB",
      atMost: 2000,
    },
    { name: "50,000 patches, 100 steps, through the command line", value: many.seconds, unit: "s" },
    {
      name: "their memory, where a dense matrix would take 20,000 MB",
      value: many.megabytes,
      unit: "MB",
      atMost: 1000,
    },
    {
      name: "whole individuals against densities, 200 × 200",
      value:
        bestSeconds(() => simulateLattice({ ...whole, individuals: true }), 2) /
        bestSeconds(() => simulateLattice(whole), 2),
      unit: "× the time",
    },
  ];
}
