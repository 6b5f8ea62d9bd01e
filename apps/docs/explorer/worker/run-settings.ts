import type { Model, Observer, RunPortrait } from "@coexist/core";
import { Experiment, type Findings, type Request } from "./experiment.js";
import { Camera, type Film } from "./film.js";
import { loadModel } from "./load-model.js";
import { nearestAccepted, type Rest, type Slide } from "./nearest-accepted.js";
import { throttle } from "./throttle.js";

/** The largest tournament that the page shows cell by cell. */
const MOST_CONTESTANTS = 30;

export interface RunFindings extends Findings, Pick<RunPortrait, "dominance" | "persists"> {
  /** Of run 1. Absent if that run failed. */
  film?: Film;
  /** Where a slider came to rest, if the model refused the step that it was moved to. */
  rested?: Rest;
}

/** The model, with its first run also shown to `observe`, which is told the share of time gone. */
function watched(
  model: Model,
  observe: (share: number, ...seen: Parameters<Observer["observe"]>) => void,
): Model {
  // With draws, many runs are a first replicate.
  let isFilmed = false;
  return {
    ...model,
    async setUp(params, context) {
      const simulation = await model.setUp(params, context);
      const alongside = (observer: Observer): Observer => ({
        every: observer.every,
        observe(time, ...state) {
          observer.observe(time, ...state);
          observe(time / simulation.duration || 0, time, ...state);
        },
      });
      return {
        ...simulation,
        run(run) {
          if (isFilmed || !run.observer) return simulation.run(run);
          isFilmed = true;
          return simulation.run({ ...run, observer: alongside(run.observer) });
        },
      };
    },
  };
}

/** Runs the explorer's settings and films the first replicate. Reports the share that is done. */
export async function runSettings(
  { slide, ...asked }: Request & { slide?: Slide },
  report: (share: number) => void,
): Promise<RunFindings> {
  const model = await loadModel(asked.scenario.model);
  report(0);
  const rested = slide && (await nearestAccepted(model, asked, slide));
  const params = rested?.params ?? asked.scenario.params;
  const request = { ...asked, scenario: { ...asked.scenario, params } };
  const advance = throttle(100, report);
  const camera = new Camera();
  const filmed = watched(model, (share, ...seen) => {
    camera.see(share, ...seen);
    advance(share / experiment.study.runs);
  });
  const experiment: Experiment = await Experiment.prepare(request, filmed);
  const findings = await experiment.conduct(advance);
  const { species, persists = [], dominance, spells } = experiment.portrait ?? {};
  return {
    ...findings,
    persists,
    rested,
    dominance: persists.length <= MOST_CONTESTANTS ? dominance : undefined,
    film: species && camera.finish(species, spells),
  };
}
