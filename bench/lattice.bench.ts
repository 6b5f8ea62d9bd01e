import { chenSpecies } from "../packages/bh-spatial/dist/bh-spatial/chen-species.js";
import {
  latticeInvasion,
  type LatticeOptions,
  simulateLattice,
} from "../packages/bh-spatial/dist/index.js";
import { bestSeconds, type Measurement, runNode, runScenario } from "./measure.js";

const library = new URL("../packages/bh-spatial/dist/index.js", import.meta.url).href;
const quality = { distribution: "discrete-uniform", min: 1, max: 10 } as const;

/** The case of Chen et al. on a square torus. */
function square(side: number, steps: number = 1000, moransI?: number): LatticeOptions {
  return {
    steps,
    species: chenSpecies(),
    landscape: { rows: side, columns: side, quality, moransI },
  };
}

const secondsOf = (options: LatticeOptions): number => bestSeconds(() => simulateLattice(options));

/** Peak memory of a new process that calls one of the library's functions. */
function megabytesOf(call: string, options?: LatticeOptions): number {
  const script = `import * as lattice from "${library}"; lattice.${call}${options ? `(${JSON.stringify(options)})` : ""}`;
  return runNode(["--input-type=module", "--eval", script]).megabytes;
}

function smallRuns(): Measurement[] {
  const runs = 3000;
  const through = (replicates: number): number =>
    runScenario({ model: "bh-spatial", params: square(10), replicates }).seconds;
  const repeated = (options: LatticeOptions): number =>
    bestSeconds(() => Array.from({ length: 100 }, () => simulateLattice(options)), 5) / 100;
  const kernel = repeated(square(10));
  const alike = { ...square(10), species: chenSpecies(0) };
  // Within the run, both would sink to where subnormal numbers begin.
  const dying = {
    ...square(10),
    species: chenSpecies().map((each) => ({ ...each, fecundity: 0.09, initial: 1e-270 })),
  };
  return [
    {
      name: "10 × 10, 1000 steps, through the command line",
      value: (1000 * (through(runs + 1) - through(1))) / runs,
      unit: "ms a run",
    },
    {
      name: "kernel against TypeScript, which sums the whole quadrature rule",
      value: secondsOf({ ...square(10), engine: "reference" }) / kernel,
      unit: "× as fast",
      atLeast: 1,
    },
    {
      name: "kernel against TypeScript, without individual variation",
      value: repeated({ ...alike, engine: "reference" }) / repeated(alike),
      unit: "× as fast",
      atLeast: 1,
    },
    {
      name: "dying species against living ones",
      value: repeated(dying) / kernel,
      unit: "× the time",
      atMost: 1.2,
    },
  ];
}

function largeGrid(): Measurement[] {
  const perCellStep = (side: number, steps: number): number =>
    (1e9 * (secondsOf(square(side, steps)) - secondsOf(square(side, 0)))) / (side * side * steps);
  const [small, large] = [perCellStep(100, 2000), perCellStep(1000, 200)];
  return [
    { name: "100 × 100", value: small, unit: "ns a cell and step" },
    {
      name: "1000 × 1000 against 100 × 100, for each cell and step",
      value: large / small,
      unit: "× the time",
      atMost: 2,
    },
    {
      name: "1000 × 1000 through the command line",
      value: runScenario({ model: "bh-spatial", params: square(1000, 100) }).megabytes,
      unit: "MB",
      atMost: 500,
    },
  ];
}

function analyses(): Measurement[] {
  const cost = (name: string, options: LatticeOptions): Measurement => ({
    name: `invasion and partition on 300 × 300, ${name}, against its run`,
    value: bestSeconds(() => latticeInvasion(options), 2) / secondsOf(options),
    unit: "× the time",
    atMost: 10,
  });
  const idle = megabytesOf("latticeInvasion");
  const perCell = (side: number): number =>
    (megabytesOf("latticeInvasion", square(side)) - idle) / side ** 2;
  return [
    cost("random", square(300)),
    cost("autocorrelated", square(300, 1000, 0.75)),
    {
      name: "their memory for each cell, 600 × 600 against 300 × 300",
      value: perCell(600) / perCell(300),
      unit: "×",
      atMost: 1.25,
    },
  ];
}

export default function measure(): Measurement[] {
  return [...smallRuns(), ...largeGrid(), ...analyses()];
}
