import { runContext, type RunPortrait, type RunResult, type Simulation } from "@coexist/core";
import { type InvasionFindings, measureAll, withHost } from "@coexist/core/internal";
import { requireModestSeries, type Study } from "../study.js";
import { observeRun, type Watch } from "./observe-run.js";
import { spellsOf } from "./year-kinds.js";
import { fragileNames } from "../tables/fragile-names.js";

export interface CompletedRun {
  species: string[];
  result: RunResult;
  /** Only the analyses could be done, so `result` says nothing. */
  skipped?: boolean;
  /** Whether the run drew on a random stream. */
  byChance?: boolean;
  /** One for each of the study's analyses. */
  findings: InvasionFindings[];
  portrait?: RunPortrait;
}

function portray(species: string[], result: RunResult, course: RunPortrait["course"]): RunPortrait {
  const state = result.patchState?.();
  return {
    species,
    persists: [...result.persists],
    course,
    patchState: state && {
      space: state.space,
      abundance: state.abundance.map((values) => Float64Array.from(values)),
    },
    dominance: result.dominance?.(),
  };
}

/** Runs one replicate with the scenario's analyses. Throws if the run fails. */
export function executeRun(
  study: Study,
  simulation: Simulation,
  replicate: number,
  warn: (message: string) => void,
  watch: Watch,
): CompletedRun {
  const { species } = simulation;
  const { scenario, model, analyses } = study;
  const { host } = watch;
  if (watch.series) requireModestSeries(scenario, simulation);
  if (analyses.length > 0) host?.enter("analyses");
  // First, because a result may read from memory that an analysis would reuse.
  const context = runContext(scenario.seed, replicate, { warn });
  if (host) withHost(context, host);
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
  host?.enter("run");
  const { observer, ...seen } = observeRun(study, simulation, watch);
  let byChance = false;
  const watched = runContext(scenario.seed, replicate, { warn, observer });
  watched.random = (label) => ((byChance = true), context.random(label));
  const result = simulation.run(withHost(watched, seen.host));
  const course = seen.course();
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
    byChance,
    findings: measured.map((conclude) => conclude(result)),
    portrait: course && {
      ...portray(species, result, course),
      spells: spellsOf(simulation, scenario.seed, replicate),
    },
  };
}
