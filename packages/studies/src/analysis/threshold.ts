import {
  type Files,
  InputError,
  type Model,
  rootSearch,
  runContext,
  type Scenario,
  suggestName,
} from "@coexist/core";
import { type Estimate, estimateMean, formatEstimate } from "@coexist/core/figures";
import { checkStudy, createStudy } from "../study.js";
import { scanCurve } from "./scan-curve.js";

export interface ThresholdQuestion {
  /** The path into `params` to vary. */
  vary: string;
  between: readonly [number, number];
  species: string;
}

export interface Threshold {
  /** The lowest value found at which the growth rate crosses zero; null if there is none. */
  value: number | null;
  /** On which side of `value` the species invades. */
  invades?: "below" | "above";
  /** Further crossings in the interval. */
  others: number[];
  /** The growth rate at the two ends. */
  growthRates: [number, number];
  /** The values that were tried before any crossing was narrowed down. A narrow window can hide between them. */
  searched: number[];
  warnings: string[];
}

/**
 * Finds where a species' invasion growth rate, averaged over the replicates, crosses zero. It scans
 * the interval, more closely where the rate turns toward zero.
 */
export async function findThreshold(
  scenario: Scenario & { seed: number },
  model: Model,
  { vary, between, species }: ThresholdQuestion,
  files?: Files,
): Promise<Threshold> {
  const [low, high] = between;
  if (!(low < high && Number.isFinite(high - low)))
    throw new InputError(`cannot search from ${low} to ${high}; give two numbers, the lower first`);
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  if (Object.keys(scenario.sweep ?? {}).some((path) => path !== vary))
    warn("The scenario's sweep is left aside; the values under params are used.");
  const study = await createStudy(
    { ...scenario, sweep: { [vary]: [low, high] }, sample: undefined, analyses: ["invasion"] },
    model,
    files,
  );
  (await checkStudy(study)).forEach(warn);

  if (study.draws)
    warn("The growth rate is the mean over the draws, each of which has a threshold of its own.");

  let noisy = false;
  const growthAt = async (value: number): Promise<number> => {
    const simulation = await study.setUp([value]);
    const index = simulation.species.indexOf(species);
    if (index < 0)
      throw new InputError(
        `there is no species ${JSON.stringify(species)}; ${suggestName(species, simulation.species)}`,
      );
    const rates = [];
    for (let replicate = 1; replicate <= study.replicates; replicate++) {
      const own = study.draws ? await study.setUp([value], {}, replicate) : simulation;
      const context = runContext(scenario.seed, replicate, { warn });
      rates.push(own.analyse?.(context, ["invasion"]).invasion?.[index]);
    }
    noisy ||= rates.some((rate) => Boolean(rate?.standardError));
    const { value: mean }: Estimate = estimateMean(rates.map((rate) => rate?.growthRate ?? NaN));
    if (Number.isNaN(mean))
      warn(`At ${vary} = ${formatEstimate(value, 6)} the residents did not settle.`);
    return mean;
  };

  const scan = await scanCurve(growthAt, between, () => noisy);
  const signed = scan.filter(([, growth]) => Math.abs(growth) > 1e-12);
  const crossings: { value: number; invades: "below" | "above" }[] = [];
  for (let k = 1; k < signed.length; k++) {
    if (Math.sign(signed[k - 1][1]) === Math.sign(signed[k][1])) continue;
    const search = rootSearch(...signed[k - 1], ...signed[k], noisy ? 1e-3 : 1e-9);
    let step = search.next();
    let growth = 0;
    while (!step.done && !Number.isNaN((growth = await growthAt(step.value))))
      step = search.next(growth);
    if (!step.done)
      throw new Error(
        `the growth rate changes sign between ${signed[k - 1][0]} and ${signed[k][0]}, but the residents do not settle at ${step.value}`,
      );
    const jumps = Math.abs(growth) > 1e-3 * Math.abs(signed[k][1] - signed[k - 1][1]);
    if (jumps && !noisy)
      warn(
        `At ${vary} = ${formatEstimate(step.value, 6)} the growth rate jumps across zero, because the residents change state.`,
      );
    crossings.push({ value: step.value, invades: signed[k][1] > 0 ? "above" : "below" });
  }
  if (noisy)
    warn("These growth rates are estimates, so a threshold is rough; more replicates sharpen it.");
  const [first, ...others] = crossings;
  return {
    ...(first ?? { value: null }),
    others: others.map(({ value }) => value),
    growthRates: [scan[0][1], scan[scan.length - 1][1]],
    searched: scan.map(([value]) => value),
    warnings: [...warnings],
  };
}
