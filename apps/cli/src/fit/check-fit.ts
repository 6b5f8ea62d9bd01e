import { InputError, listNames } from "@coexist/core";
import { estimateFitSeconds, planInWords, priorsInWords } from "@coexist/fitting/internal";
import { planWorkers } from "../machine/capacity.js";
import type { RunOptions } from "../options.js";
import { answer, counted, duration, warn } from "../terminal/messages.js";
import { openFit, prepareFit } from "./prepare-fit.js";

export async function checkFit(file: string, options: RunOptions): Promise<void> {
  const stray = (["replicates", "plugin"] as const).find((name) => options[name] !== undefined);
  if (stray) throw new InputError(`--${stray} has no effect on a fit; remove it`);
  const { plan, readings, runs, warnings } = await prepareFit(openFit(file), options);
  warnings.forEach(warn);
  const { species, groups, curves, errors, priors } = plan;
  const workers = planWorkers(runs, options.workers).lanes;
  const seconds = estimateFitSeconds(plan) / workers;
  const lines = [
    `${file} is valid: a fit to ${planInWords(plan)}.`,
    ...readings.map((reading) => `${reading.file}: ${reading.description}`),
    `Species: ${listNames(species)}. Curves: ${curves.join(", ")}.`,
    priorsInWords(plan),
    `Expect ${seconds < 1 ? "" : "roughly "}${duration(seconds)} on ${counted(workers, "worker")}, going by the size of the data.`,
  ];
  const facts = { species, groups, curves, errors, priors, files: readings, workers, seconds };
  answer(options, lines, { valid: true, kind: "fit", ...facts, answer: lines, warnings });
}
