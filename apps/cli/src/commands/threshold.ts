import { InputError } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import { findThreshold, type Threshold, type ThresholdQuestion } from "@coexist/studies";
import { resolveScenario, settingsOf } from "../input/experiment.js";
import { openScenario } from "../input/open-scenario.js";
import type { ScenarioOptions } from "../options.js";
import { answer, warn } from "../terminal/messages.js";

interface ThresholdOptions extends ScenarioOptions {
  vary: string;
  between: string[];
  species: string;
}

function inWords(
  { value, invades, others, growthRates, searched }: Threshold,
  { vary, between, species }: ThresholdQuestion,
): string[] {
  const gap = Math.max(...searched.slice(1).map((next, k) => next - searched[k]));
  const method = `Searched ${searched.length} values from ${between[0]} to ${between[1]}, at most ${formatEstimate(gap)} apart; a narrower window could hide between them.`;
  if (value === null) {
    const [low, high] = growthRates.map(
      (rate, end) => `${Number.isNaN(rate) ? "unknown" : formatEstimate(rate)} at ${between[end]}`,
    );
    return [
      `No crossing found: the invasion growth rate of ${species} is ${low} and ${high}.`,
      method,
    ];
  }
  const crossings = [value, ...others].map((crossing) => formatEstimate(crossing, 6));
  const edges = invades === "below" ? [undefined, ...crossings] : crossings;
  const ranges = edges.flatMap((from, k) => {
    if (k % 2 === 1) return [];
    const to = edges[k + 1];
    return from && to ? `between ${from} and ${to}` : to ? `below ${to}` : `above ${from}`;
  });
  return [`${species} invades when ${vary} is ${ranges.join(", or ")}.`, method];
}

export async function threshold(file: string, options: ThresholdOptions): Promise<void> {
  const ends = options.between.map(Number).sort((a, b) => a - b);
  if (ends.length !== 2 || !ends.every(Number.isFinite)) {
    throw new InputError(
      `--between is "${options.between.join(" ")}"; give two numbers, such as --between 0 0.5`,
    );
  }
  const question: ThresholdQuestion = {
    vary: options.vary.replace(/^params\./, ""),
    between: [ends[0], ends[1]],
    species: options.species,
  };
  const opened = openScenario(file);
  const { scenario, model, inputs, seedDrawn } = await resolveScenario(
    opened,
    settingsOf(options),
    options.plugin,
  );
  const found = await findThreshold(scenario, model, question, inputs.files).catch(
    (error: unknown) => {
      throw opened.source.locate(error);
    },
  );
  [...inputs.readings.flatMap(({ warnings }) => warnings), ...found.warnings].forEach(warn);
  const words = inWords(found, question);
  answer(options, [...words, ...(seedDrawn ? [`Seed: ${scenario.seed}`] : [])], {
    ...found,
    ...question,
    seed: scenario.seed,
    answer: words,
  });
}
