import {
  type Observer,
  runContext,
  type RunPortrait,
  type RunResult,
  type Simulation,
} from "@coexist/core";
import { type InvasionFindings, measureAll } from "@coexist/core/internal";
import { requireModestSeries, type Study } from "../study.js";
import { spreadOver } from "../sweep/points-to-check.js";
import { fragileNames } from "../tables/fragile-names.js";

const PORTRAIT_TIMES = 400;

export interface CompletedRun {
  species: string[];
  result: RunResult;
  /** Only the analyses could be done, so `result` says nothing. */
  skipped?: boolean;
  series?: RunPortrait["course"];
  /** One for each of the study's analyses. */
  findings: InvasionFindings[];
  portrait?: RunPortrait;
}

/** The time between observations that gives about `count` of them. */
export function observationInterval(
  { duration }: Simulation,
  discrete: boolean,
  count: number,
): number {
  return discrete ? Math.max(1, Math.ceil(duration / count)) : duration / count || 1;
}

function portray(species: string[], result: RunResult, course: RunPortrait["course"]): RunPortrait {
  const state = result.patchState?.();
  return {
    species,
    persists: [...result.persists],
    course: spreadOver(course.length, PORTRAIT_TIMES + 1).map((index) => course[index]),
    patchState: state && {
      space: state.space,
      abundance: state.abundance.map((values) => Float64Array.from(values)),
    },
    dominance: result.dominance?.(),
  };
}

/** Runs one replicate with the scenario's analyses. Throws if the run fails. */
export function executeRun(
  { scenario, model, analyses }: Study,
  simulation: Simulation,
  replicate: number,
  warn: (message: string) => void,
  withPortrait: boolean,
): CompletedRun {
  const { species } = simulation;
  const withSeries = scenario.record?.includes("series");
  const course: RunPortrait["course"] = [];
  let observer: Observer | undefined;
  if (withSeries || withPortrait) {
    const every = withSeries
      ? (scenario.recordEvery ?? 1)
      : observationInterval(simulation, model.time === "discrete", PORTRAIT_TIMES);
    requireModestSeries(scenario, simulation);
    observer = {
      every,
      observe: (time, abundance) => course.push({ time, abundance: Array.from(abundance) }),
    };
  }
  // First, because a result may read from memory that an analysis would reuse.
  const context = runContext(scenario.seed, replicate, { warn });
  const measured = measureAll(analyses, { model, simulation, context });
  if (simulation.refusals?.run) {
    const result = { abundance: species.map(() => NaN), persists: species.map(() => true) };
    return {
      species,
      result,
      skipped: true,
      findings: measured.map((conclude) => conclude(result)),
    };
  }
  const result = simulation.run(runContext(scenario.seed, replicate, { warn, observer }));
  species.forEach((name, s) => {
    if (!Number.isFinite(result.abundance[s]))
      throw new Error(`the abundance of ${name} became ${result.abundance[s]}`);
  });
  if (replicate === 1 && scenario.record?.includes("patches")) {
    const space = model.space === "grid" ? undefined : result.patchState?.().space;
    const harm = space?.kind === "network" && fragileNames("patch", space.networks[0].patches);
    if (harm) warn(harm);
  }
  return {
    species,
    result,
    findings: measured.map((conclude) => conclude(result)),
    series: withSeries ? course : undefined,
    portrait: withPortrait ? portray(species, result, course) : undefined,
  };
}
