import {
  type Analysis,
  type Files,
  InputError,
  limits,
  listNames,
  type Model,
  requireWithin,
  runContext,
  type Scenario,
  setUpModel,
  type SetUpContext,
  type Simulation,
} from "@coexist/core";
import { chooseAnalyses } from "./analysis/choose-analyses.js";
import { extremeReplicates, replicatesOf } from "./draws/open-draws.js";
import type { Draws } from "./draws/read-draws.js";
import { underParams, varyParams } from "./scenario/vary-params.js";
import { pointsToCheck } from "./sweep/points-to-check.js";
import { createSweep, type Sweep } from "./sweep/sweep.js";
import { fragileNamesOf } from "./tables/fragile-names.js";

/** A scenario joined to its model. Runs count from 1: all replicates of a point, then the next. */
export interface Study {
  scenario: Scenario & { seed: number };
  model: Model;
  /** Those that the scenario asks for. */
  analyses: readonly Analysis[];
  sweep: Sweep;
  /** With these, each replicate has parameters, and so a set-up, of its own. */
  draws?: Draws;
  replicates: number;
  runs: number;
  /** Sets the model up with the given value on each axis of the sweep, and a replicate's draw. */
  setUp(
    values: readonly unknown[],
    context?: Partial<SetUpContext>,
    replicate?: number,
  ): Promise<Simulation>;
}

function checkRequests({ recordEvery, record = [] }: Scenario, model: Model): void {
  if (record.includes("maps") && model.space !== "grid") {
    throw new InputError(`${model.id} has no grid to map; use patches in place of maps`, [
      "record",
    ]);
  }
  if (recordEvery !== undefined && model.time === "discrete" && !Number.isInteger(recordEvery)) {
    throw new InputError(
      `is ${recordEvery}; ${model.id} moves in whole steps, so give a whole number`,
      ["recordEvery"],
    );
  }
  if (recordEvery !== undefined && !record.includes("series")) {
    throw new InputError("has no effect without the series; add record: [series]", ["recordEvery"]);
  }
}

const MOST_SERIES_ROWS = 50_000_000;

/** A longer series would take gigabytes of disk, or of memory in `runStudy`. */
export function requireModestSeries(
  { record, recordEvery = 1 }: Scenario,
  { duration, species }: Simulation,
): void {
  if (!record?.includes("series") || (duration / recordEvery) * species.length <= MOST_SERIES_ROWS)
    return;
  throw new InputError(
    "the series of one run would pass the limit of 50 million rows; raise recordEvery",
    ["record"],
  );
}

/** Refuses what the model cannot do with these parameters. Analyses can do without the run. */
function requireAnswerable({ refusals }: Simulation, analyses: readonly Analysis[]): void {
  if (!refusals) return;
  for (const { name, needs = [] } of analyses) {
    const reason = [name, ...needs].map((asked) => refusals[asked]).find(Boolean);
    if (reason) throw new InputError(`analyses: ${name} ${reason}`);
  }
  if (refusals.run && analyses.length === 0) throw new InputError(refusals.run);
}

/** Prepares a scenario for running, given any files and added analyses that it names. See `checkStudy`. */
export async function createStudy(
  scenario: Scenario & { seed: number },
  model: Model,
  files?: Files,
  added: readonly Analysis[] = [],
): Promise<Study> {
  const analyses = chooseAnalyses(scenario.analyses ?? [], model, added);
  checkRequests(scenario, model);
  const sweep = createSweep(scenario, scenario.seed);
  const { draws, at } = await varyParams(scenario, sweep, model, files);
  const replicates = replicatesOf(scenario, draws);
  const runs = sweep.points * replicates;
  requireWithin(runs, limits.runs, "runs", ["draws"]);
  const setUp: Study["setUp"] = async (values, context, replicate = 1) => {
    try {
      const simulation = await setUpModel(model, await at(values, replicate), {
        files,
        ...context,
      });
      requireAnswerable(simulation, analyses);
      return simulation;
    } catch (error) {
      const draw = draws && `with the draw on line ${draws.lines[replicate - 1]} of ${draws.file}`;
      throw underParams(error, sweep, values, draw);
    }
  };
  return { scenario, model, analyses, sweep, draws, replicates, runs, setUp };
}

/**
 * Sets the model up across the sweep and the range of the draws without running it, and returns
 * its warnings. Refuses a swept path, or one of `changedPaths`, that has no effect anywhere.
 */
export async function checkStudy(
  study: Study,
  changedPaths: readonly string[] = [],
): Promise<string[]> {
  const { sweep, draws } = study;
  const warnings = new Set<string>(draws?.warnings);
  const swept = sweep.axes.map(({ path }) => path);
  const drawn = draws?.paths.map(({ path }) => path) ?? [];
  let idle = new Map([...swept, ...changedPaths, ...drawn].map((path) => [path, ""]));
  const species = new Set<string>();
  for (const point of pointsToCheck(sweep)) {
    const idleHere = new Map<string, string>();
    const simulation = await study.setUp(sweep.valuesAt(point), {
      warn: (message) => warnings.add(message),
      ignored(key, reason) {
        for (const path of idle.keys())
          if (`${path}.`.startsWith(`${key}.`)) idleHere.set(path, reason);
      },
    });
    idle = idleHere;
    for (const name of simulation.species) species.add(name);
    requireModestSeries(study.scenario, simulation);
    const subject = { model: study.model, simulation, context: runContext(study.scenario.seed) };
    for (const analysis of study.analyses) analysis.check?.(subject);
  }
  for (const [path, reason] of idle) {
    if (swept.includes(path)) throw new InputError(`has no effect: ${reason}`, ["sweep", path]);
    if (changedPaths.includes(path))
      throw new InputError(`setting ${path} has no effect: ${reason}`);
    const alike = drawn.filter((other) => idle.get(other) === reason);
    warnings.add(`The draws of ${listNames(alike)} have no effect: ${reason}`);
  }
  for (const replicate of draws ? extremeReplicates(draws, study.replicates) : [])
    await study.setUp(sweep.valuesAt(0), {}, replicate);
  return [...warnings, ...fragileNamesOf(study.scenario, [...species])];
}
