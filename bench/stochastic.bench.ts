import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bhStochastic } from "../packages/bh-spatial/dist/index.js";
import { runContext, type RunResult, setUpModel } from "../packages/core/dist/index.js";
import { bestSeconds, inScratchFolder, type Measurement, runScenario } from "./measure.js";

const REPLICATES = 100_000;
/** The invasion of Hart et al.'s figure 5: two species for 90 years, with gamma fecundity. */
const { params } = bhStochastic.examples[0];

/** Writes what results.csv and runs.csv hold, as plainly as possible. */
function writeRows(results: RunResult[], folder: string): void {
  let [bySpecies, byRun] = ["", ""];
  results.forEach(({ abundance, persists, speciesColumns }, index) => {
    const run = `${index + 1},${index + 1}`;
    bySpecies += `${run},A,${abundance[0]},${persists[0]},${speciesColumns?.peak[0]}\n`;
    bySpecies += `${run},B,${abundance[1]},${persists[1]},${speciesColumns?.peak[1]}\n`;
    // The share of A has as many digits to format as Shannon's index.
    byRun += `${run},2,A;B,${abundance[0] / (abundance[0] + abundance[1])},1\n`;
  });
  writeFileSync(join(folder, "results.csv"), bySpecies);
  writeFileSync(join(folder, "runs.csv"), byRun);
}

export default async function measure(): Promise<Measurement[]> {
  const simulation = await setUpModel(bhStochastic, params);
  const bare = bestSeconds(() => {
    for (let replicate = 1; replicate <= REPLICATES; replicate++) {
      simulation.run(runContext(1, replicate));
    }
  });
  const results = Array.from({ length: REPLICATES }, (_, k) =>
    simulation.run(runContext(1, k + 1)),
  );
  const writing = inScratchFolder((folder) => bestSeconds(() => writeRows(results, folder)));
  const scenario = { model: bhStochastic.id, replicates: REPLICATES, params };
  const commandLine = Math.min(...[1, 2, 3].map(() => runScenario(scenario).seconds));
  return [
    { name: "100,000 replicates in a bare loop", value: bare, unit: "s" },
    { name: "writing their rows", value: writing, unit: "s" },
    { name: "the same through the command line, one worker", value: commandLine, unit: "s" },
    {
      name: "command line less the writing, against the bare loop",
      value: (commandLine - writing) / bare,
      unit: "×",
      atMost: 2,
    },
  ];
}
