import {
  type Analysis,
  type Files,
  InputError,
  isInputError,
  type Model,
  runContext,
  type Scenario,
  setUpModel,
  type SetUpContext,
  type Simulation,
} from "@coexist/core";
import { chooseAnalyses } from "./analysis/choose-analyses.js";
import { needsSpeciesNames, replaces, setPath } from "./scenario/set-path.js";
import { speciesNamesFor } from "./scenario/species-names.js";
import { pointsToCheck } from "./sweep/points-to-check.js";
import { createSweep, type Sweep } from "./sweep/sweep.js";

/** A scenario joined to its model. Runs count from 1: all replicates of a point, then the next. */
export interface Study {
  scenario: Scenario & { seed: number };
  model: Model;
  /** Those that the scenario asks for. */
  analyses: readonly Analysis[];
  sweep: Sweep;
  replicates: number;
  runs: number;
  /** Sets the model up with the given value on each axis of the sweep. */
  setUp(values: readonly unknown[], context?: Partial<SetUpContext>): Promise<Simulation>;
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

/** A run's series is held until the run ends, so that a failed run leaves no rows. */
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

/** Gives an error from the model the path under which the scenario has the value. */
function underParams(error: unknown, { axes }: Sweep, values: readonly unknown[]): unknown {
  if (!isInputError(error)) return error;
  const point = axes
    .map(({ path }, axis) => `${path} = ${JSON.stringify(values[axis])}`)
    .join(", ");
  const hint =
    error.detail.includes("whole number") &&
    values.some((value) => typeof value === "number" && !Number.isInteger(value))
      ? '; a range takes "round: true"'
      : "";
  const where = point && error.path ? ` (in the sweep, at ${point.slice(0, 300)}${hint})` : "";
  return new InputError(error.detail + where, error.path && ["params", ...error.path]);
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
  const paths = sweep.axes.map(({ path }) => path);
  // A whole before its parts, * before a name, and shared values before a species copies them.
  const rank = (axis: number): number =>
    paths[axis].split(".").length -
    (paths[axis].includes("*") ? 0.5 : 0) +
    (paths[axis].startsWith("species.") ? 1000 : 0);
  const order = [...paths.keys()].sort((a, b) => rank(a) - rank(b));

  order.forEach((axis, place) => {
    const later = order.slice(place + 1).map((other) => paths[other]);
    if (later.length === 0 || !replaces(later, paths[axis], scenario.params)) return;
    throw new InputError("has no effect, because other swept paths replace it; remove one", [
      "sweep",
      paths[axis],
    ]);
  });

  const paramsAt = (
    values: readonly unknown[],
    axes: number[],
    names?: string[],
  ): Scenario["params"] =>
    axes.reduce((params, axis) => {
      try {
        return setPath(params, paths[axis], values[axis], names);
      } catch (error) {
        throw isInputError(error)
          ? new InputError(`sweep: ${paths[axis]}: ${error.detail}`)
          : error;
      }
    }, scenario.params);
  const unnamed = order.filter((axis) => !needsSpeciesNames(scenario.params, paths[axis]));

  const setUp: Study["setUp"] = async (values, context) => {
    try {
      const names =
        unnamed.length < order.length
          ? await speciesNamesFor(paths, paramsAt(values, unnamed), model, files)
          : undefined;
      return await setUpModel(model, paramsAt(values, order, names), { files, ...context });
    } catch (error) {
      throw underParams(error, sweep, values);
    }
  };
  const replicates = scenario.replicates ?? 1;
  return { scenario, model, analyses, sweep, replicates, runs: sweep.points * replicates, setUp };
}

/**
 * Sets the model up across the sweep without running it, and returns its warnings. Refuses a swept
 * path, or one of `changedPaths`, that has no effect anywhere.
 */
export async function checkStudy(
  study: Study,
  changedPaths: readonly string[] = [],
): Promise<string[]> {
  const warnings = new Set<string>();
  const swept = study.sweep.axes.map(({ path }) => path);
  let idle = new Map([...swept, ...changedPaths].map((path) => [path, ""]));
  for (const point of pointsToCheck(study.sweep)) {
    const idleHere = new Map<string, string>();
    const simulation = await study.setUp(study.sweep.valuesAt(point), {
      warn: (message) => warnings.add(message),
      ignored(key, reason) {
        for (const path of idle.keys())
          if (`${path}.`.startsWith(`${key}.`)) idleHere.set(path, reason);
      },
    });
    idle = idleHere;
    requireModestSeries(study.scenario, simulation);
    const subject = { model: study.model, simulation, context: runContext(study.scenario.seed) };
    for (const analysis of study.analyses) analysis.check?.(subject);
  }
  for (const [path, reason] of idle) {
    if (swept.includes(path)) throw new InputError(`has no effect: ${reason}`, ["sweep", path]);
    throw new InputError(`setting ${path} has no effect: ${reason}`);
  }
  return [...warnings];
}
