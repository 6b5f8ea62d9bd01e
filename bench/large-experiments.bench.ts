import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { journalWriter } from "../apps/cli/src/folder/journal-writer.js";
import { type Batch, readJournal, verifiedJournal } from "../apps/cli/src/folder/journal.js";
import { collectBatch } from "../apps/cli/src/workers/batch-collector.js";
import { bhLocal } from "../packages/bh-spatial/dist/index.js";
import { createStudy, runRange } from "../packages/studies/dist/index.js";
import { bestSeconds, commandLine, type Measurement, runScenario } from "./measure.js";

/** Runs of a few microseconds each, which make the bookkeeping weigh as much as it ever can. */
function cheapSweep(points: number): Parameters<typeof createStudy>[0] {
  return {
    model: "bh-local",
    seed: 1,
    replicates: 100,
    params: {
      steps: 100,
      species: [
        { name: "A", sensitivity: 0.011 },
        { name: "B", sensitivity: 0.012 },
      ],
    },
    sweep: { fecundity: { from: 2, to: 4, count: points } },
  };
}

async function secondsToFirstRows(): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "coexist-bench-"));
  const [file, out] = ["scenario.json", "out"].map((name) => join(folder, name));
  writeFileSync(file, JSON.stringify(cheapSweep(100_000)));
  const start = performance.now();
  const child = spawn(process.execPath, [commandLine, "run", file, "--out", out], {
    stdio: "ignore",
  });
  const ended = once(child, "exit");
  while (readJournal(out).length === 0 && child.exitCode === null) await setTimeout(10);
  const seconds = child.exitCode === null ? (performance.now() - start) / 1000 : NaN;
  child.kill();
  await ended;
  rmSync(folder, { recursive: true });
  return seconds;
}

/** Checkpoints, checksums and their check at the end, against plain writes of the same bytes. */
async function journalShare(): Promise<number> {
  const study = await createStudy(cheapSweep(3000), bhLocal);
  const batches: Batch[] = [];
  const start = performance.now();
  for (let first = 1; first <= study.runs; first += 5000) {
    const { listener, finish } = collectBatch(study, first);
    batches.push(finish(await runRange(study, first, first + 4999, listener)));
  }
  const running = (performance.now() - start) / 1000;
  const folder = mkdtempSync(join(tmpdir(), "coexist-bench-"));
  const plain = bestSeconds(() => {
    const file = openSync(join(folder, "plain"), "w");
    for (const { chunks } of batches)
      for (const piece of [...chunks.results, ...chunks.runs]) writeFileSync(file, piece);
    closeSync(file);
  });
  const all = { first: 1, last: study.runs };
  let journaled = Infinity;
  for (let tries = 0; tries < 3; tries++) {
    const begun = performance.now();
    const append = journalWriter(folder, all);
    for (const batch of batches) await append(batch);
    await verifiedJournal(folder, all);
    journaled = Math.min(journaled, (performance.now() - begun) / 1000);
  }
  rmSync(folder, { recursive: true });
  return (journaled - plain) / (running + plain);
}

export default async function measure(): Promise<Measurement[]> {
  const [small, large] = [1000, 10_000].map((points) => runScenario(cheapSweep(points), 2));
  return [
    { name: "a million runs on two workers", value: large.seconds, unit: "s" },
    { name: "their peak memory", value: large.megabytes, unit: "MB", atMost: 500 },
    {
      name: "that memory against 100,000 runs",
      value: large.megabytes / small.megabytes,
      unit: "×",
      atMost: 1.5,
    },
    {
      name: "first rows of ten million runs",
      value: await secondsToFirstRows(),
      unit: "s",
      atMost: 2,
    },
    { name: "cost of journaling", value: 100 * (await journalShare()), unit: "%", atMost: 5 },
  ];
}
