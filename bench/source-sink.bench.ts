import {
  randomStream,
  runContext,
  setUpModel,
  type Simulation,
} from "../packages/core/dist/index.js";
import { sourceSink } from "../packages/source-sink/dist/index.js";
import { bestSeconds, type Measurement, runNode } from "./measure.js";

const SPECIES = 10;

/** Each patch is linked to the next `reach` around a ring; without `reach`, to all others. */
function ring(patches: number, reach?: number): object {
  if (!reach) return {};
  const edges = Array.from({ length: patches * reach }, (_, link) => {
    const from = Math.floor(link / reach);
    return [from + 1, ((from + 1 + (link % reach)) % patches) + 1];
  });
  return { network: { edges } };
}

/** The same hundred kinds of patch over and over, so that size changes the cost and nothing else. */
function landscape(patches: number, reach?: number, dispersal: number = 0.1): object {
  const random = randomStream(1, 1, "benchmark");
  const draw = (count: number, low: number, high: number): number[] =>
    Array.from({ length: count }, () => low + (high - low) * random.uniform());
  const competition = Array.from({ length: SPECIES }, (_, s) => draw(SPECIES, 0.2, 0.9).with(s, 1));
  const species = competition.map(() => {
    const kinds = draw(100, 0.5, 1.5);
    return { capacity: Array.from({ length: patches }, (_, patch) => kinds[patch % 100]) };
  });
  return { duration: 5, patches, dispersal, competition, species, ...ring(patches, reach) };
}

async function seconds(params: object, runs: number = 1, tries: number = 3): Promise<number> {
  const simulation: Simulation = await setUpModel(sourceSink, params);
  const work = (): void => {
    for (let run = 0; run < runs; run++) simulation.run(runContext(1));
  };
  return bestSeconds(work, tries) / runs;
}

function twoPatches(dispersal: number): object {
  const competition = [
    [
      [1, 0.6],
      [1.5, 1],
    ],
    [
      [1, 1.1],
      [0.8, 1],
    ],
  ];
  return { duration: 200, patches: 2, initial: 0.5, dispersal, competition };
}

/** Peak memory of a process that runs ten species in so many patches, all linked. */
function megabytes(patches: number): number {
  const library = new URL("../packages/source-sink/dist/index.js", import.meta.url);
  const script = `
    import { simulateSourceSink } from ${JSON.stringify(library)};
    const row = (_, s) => Array(${SPECIES}).fill(0.5).with(s, 1);
    const competition = Array.from({ length: ${SPECIES} }, row);
    simulateSourceSink({ patches: ${patches}, competition, dispersal: 0.1, duration: 5 });`;
  return runNode(["--input-type=module", "--eval", script]).megabytes;
}

export default async function measure(): Promise<Measurement[]> {
  const ordinary = await seconds(twoPatches(0.1), 200, 5);
  const stiff = await seconds(twoPatches(10_000), 200, 5);
  const [small, large] = [await seconds(landscape(1000, 2)), await seconds(landscape(10_000, 2))];
  const manyLinks = await seconds(landscape(10_000, 20), 1, 2);
  const [fewLinked, allLinked] = [await seconds(landscape(1000)), await seconds(landscape(10_000))];
  const stiffNetwork = await seconds(landscape(1000, 2, 10_000), 1, 1);
  // Linear cost makes each tenfold step cost 10×, give or take the caches; a dense matrix, 100×.
  const tenfold = { unit: "×", atMost: 15 };
  return [
    { name: "two patches, ordinary run", value: 1000 * ordinary, unit: "ms" },
    {
      name: "two patches, dispersal 10,000 × growth against ordinary",
      value: stiff / ordinary,
      unit: "×",
      atMost: 10,
    },
    { name: "10,000 patches, 20,000 links, 10 species", value: large, unit: "s" },
    { name: "ten times the patches and links", value: large / small, ...tenfold },
    { name: "ten times the links on 10,000 patches", value: manyLinks / large, ...tenfold },
    { name: "ten times the patches, all linked", value: allLinked / fewLinked, ...tenfold },
    {
      name: "1,000 patches, dispersal 10,000 × growth against ordinary",
      value: stiffNetwork / small,
      unit: "×",
    },
    // One dense matrix of 10,000 patches would take 800 MB.
    {
      name: "memory added by 10,000 patches, all linked",
      value: megabytes(10_000) - megabytes(2),
      unit: "MB",
      atMost: 100,
    },
  ];
}
