import { runContext } from "@coexist/core";
import type { Study } from "../study.js";
import { spreadOver } from "../sweep/points-to-check.js";
import { observationInterval } from "./observe-run.js";
import { runRange } from "./run-range.js";

const CHANCES_TO_STOP = 1000;

/**
 * Seconds that one run is likely to take, from trial runs spread over the sweep for about `budget`
 * seconds. A trial that would outlast the budget is stopped partway and scaled up.
 */
export async function estimateRunSeconds(study: Study, budget: number = 1): Promise<number> {
  const whole = await scaledFromStart(study, budget);
  if (whole !== undefined) return whole;
  const blocks = spreadOver(study.sweep.points, 5).map((point) => point * study.replicates + 1);
  let [runs, seconds] = [0, 0];
  for (const first of blocks) {
    const start = performance.now();
    const elapsed = (): number => (performance.now() - start) / 1000;
    const shouldPause = (): boolean => elapsed() > budget / 5;
    runs += (await runRange(study, first, study.runs, { row: () => {}, shouldPause })) - first + 1;
    seconds += elapsed();
    if (seconds > 2 * budget) break;
  }
  return seconds / runs;
}

/** The time of run 1 scaled up from its start, if it is too long to finish within the budget. */
async function scaledFromStart(study: Study, budget: number): Promise<number | undefined> {
  const simulation = await study.setUp(study.sweep.valuesAt(0));
  const every = observationInterval(simulation, study.model.time === "discrete", CHANCES_TO_STOP);
  let start = performance.now();
  let estimate: number | undefined;
  let first: { time: number; seconds: number } | undefined;
  const observe = (time: number): void => {
    if (time === 0) start = performance.now();
    const seconds = (performance.now() - start) / 1000;
    // The first step also prepares the others, so the pace counts from its end.
    if (time > 0) first ??= { time, seconds };
    if (seconds < budget || !first || time === first.time) return;
    const pace = (seconds - first.seconds) / (time - first.time);
    estimate = seconds + pace * (simulation.duration - time);
    throw new Error("the trial has run long enough");
  };
  try {
    simulation.run(runContext(study.scenario.seed, 1, { observer: { every, observe } }));
  } catch {
    // Stopped by `observe`, or failed; a failure is the real run's to report.
  }
  return estimate;
}
