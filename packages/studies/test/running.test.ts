import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { createStudy, estimateRunSeconds, runRange, runStudy, Summarizer } from "../src/index.js";
import { runToy, toy, toyStudy, two } from "./toy-model.js";

test("the summary has the sample's mean, deviation and Student interval", async () => {
  const { tables } = await runToy({ replicates: 5, params: { noise: 1, species: 1 } });
  const values = tables.results!.map((row) => Number(row.abundance));
  const mean = values.reduce((a, b) => a + b) / 5;
  const sd = Math.sqrt(values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / 4);
  const [summary] = tables.summary!;
  expect(summary).toMatchObject({
    n: 5,
    persistence: 1,
    mean: expect.closeTo(mean, 12),
    sd: expect.closeTo(sd, 12),
  });
  // R: qt(0.975, 4)
  expect(summary.ci_high).toBeCloseTo(mean + (2.776445105 * sd) / Math.sqrt(5), 7);
});

test("runs.csv counts the survivors alone", async () => {
  const { tables } = await runToy({ params: { species: [...two, { name: "C", level: 0.1 }] } });
  expect(tables.runs).toEqual([
    { run: 1, replicate: 1, richness: 2, survivors: "A;B", shannon: Math.LN2, patches: 1 },
  ]);
});

test("a failed run leaves one row in failures and none elsewhere", async () => {
  const { tables, overview } = await runToy({
    replicates: 3,
    params: { failAt: 2, species: 1 },
    record: ["series"],
    recordEvery: 2,
  });
  expect(tables.failures).toEqual([{ run: 2, replicate: 2, message: "bad luck" }]);
  expect(tables.series!.map(({ run, time }) => `${run}:${time}`)).toEqual([
    "1:0",
    "1:2",
    "1:4",
    "3:0",
    "3:2",
    "3:4",
  ]);
  expect([overview.completed, overview.failed, tables.summary![0].n]).toEqual([2, 1, 2]);
});

test("a swept path does not take the name of another column", async () => {
  const { tables } = await runToy({ params: {}, sweep: { species: [1, 2] } });
  expect(tables.results!.map((row) => [row["params.species"], row.species])).toEqual([
    [1, "s1"],
    [2, "s1"],
    [2, "s2"],
  ]);
});

test("rows and summaries do not depend on where batches end", async () => {
  const study = await toyStudy({ replicates: 7, sweep: { noise: [1, 2, 3] } });
  const output = async (pauses: boolean[]) => {
    const rows: unknown[] = [];
    const summary: unknown[] = [];
    const summarizer = new Summarizer(study, (...row) => summary.push(row));
    const listener = {
      row: (...row) => rows.push(row),
      tally: (tally) => summarizer.add(tally),
      shouldPause: () => pauses.pop() ?? false,
    };
    for (let done = 0; done < study.runs;)
      done = await runRange(study, done + 1, study.runs, listener);
    return [summarizer.finish(), rows, summary];
  };
  const whole = await output([]);
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.boolean(), { minLength: 21 }),
      async (pauses) => void expect(await output(pauses)).toEqual(whole),
    ),
    { seed: 4, numRuns: 30 },
  );
});

test("the time estimate survives a run that fails", async () => {
  expect(await estimateRunSeconds(await toyStudy({ params: { failAt: 1, species: 1 } }))).toSatisfy(
    Number.isFinite,
  );
});

test("the series and the portrait say in which kind of year each step came", async () => {
  const yearly = {
    ...toy,
    parameters: toy.parameters.extend({ years: z.array(z.string()) }),
    setUp: async (params, context) => ({
      ...(await toy.setUp(params, context)),
      yearKinds: () => params.years.shift.bind([...params.years]),
    }),
  };
  const params = { species: 1, years: ["wet", "wet", "dry", "wet"] };
  const scenario = { model: "toy", seed: 1, params, record: ["series"], recordEvery: 1 };
  const { tables, portrait } = await runStudy(await createStudy(scenario, yearly));
  expect(tables.series.map((row) => row.year_kind)).toEqual([NaN, ...params.years]);
  expect(portrait.spells).toEqual([
    { kind: "wet", from: 0, to: 2 },
    { kind: "dry", from: 2, to: 3 },
    { kind: "wet", from: 3, to: 4 },
  ]);
});
