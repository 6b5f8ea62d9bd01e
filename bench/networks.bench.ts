import { runContext, setUpModel } from "../packages/core/dist/index.js";
import { dispersalNetworks } from "../packages/dispersal-networks/dist/index.js";
import { bestSeconds, type Measurement, runScenario } from "./measure.js";

const rates = { colonization: 0.05, extinction: 0.05 };
const scaling = { ...rates, species: 2, steps: 1000 };

/** One whole run, with the drawing of its networks. */
async function secondsOf(params: object, tries: number): Promise<number> {
  const simulation = await setUpModel(dispersalNetworks, params);
  return bestSeconds(() => simulation.run(runContext(1)), tries);
}

export default async function measure(): Promise<Measurement[]> {
  const two = await secondsOf({ ...rates, species: 2 }, 20);
  const twenty = await secondsOf({ ...rates, species: 20 }, 20);

  const sizes = [10_000, 100_000, 1_000_000];
  const seconds: number[] = [];
  for (const patches of sizes) {
    seconds.push(await secondsOf({ ...scaling, patches }, patches < 1_000_000 ? 5 : 2));
  }
  const largest = runScenario({
    model: "dispersal-networks",
    params: { ...scaling, patches: 1_000_000 },
  });

  const generators: Measurement[] = [];
  for (const kind of ["lattice", "regular", "random", "exponential", "scale-free"]) {
    const params = { ...rates, species: 1, steps: 1, patches: 1_000_000, network: { kind } };
    const name = `drawing a million patches, ${kind}`;
    generators.push({ name, value: await secondsOf(params, 2), unit: "s" });
  }

  return [
    { name: "2 species, 1024 patches, 10,000 steps", value: 1000 * two, unit: "ms" },
    { name: "20 species against 2", value: twenty / two, unit: "×", atMost: 2 },
    ...sizes.map((patches, index) => ({
      name: `a link of one species for a step, at ${patches.toLocaleString("en-US")} patches`,
      value: (1e9 * seconds[index]) / (2 * patches * scaling.species * scaling.steps),
      unit: "ns",
    })),
    {
      // 1 is linear. The allowance is for the larger network's not fitting in the cache.
      name: "growth of time with links, from 10,000 to 1,000,000 patches",
      value: Math.log(seconds[2] / seconds[0]) / Math.log(sizes[2] / sizes[0]),
      unit: "as an exponent",
      atMost: 1.2,
    },
    { name: "memory at 1,000,000 patches", value: largest.megabytes, unit: "MB", atMost: 1500 },
    ...generators,
  ];
}
