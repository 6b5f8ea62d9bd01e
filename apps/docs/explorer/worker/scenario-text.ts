import { InputError } from "@coexist/core";
import { parseScenario, scenarioToYaml } from "@coexist/studies";
import type { Settings } from "../settings/params.js";

export function writeScenario(settings: Settings): string {
  return scenarioToYaml(settings);
}

/** Reads a scenario that the reader has typed or pasted into the explorer of `model`. */
export function readScenario({ text, model }: { text: string; model: string }): Settings {
  const { scenario, locate } = parseScenario(text, "Scenario");
  if (scenario.model !== model) {
    const fix = `this page explores ${model}, so open the other model's explorer`;
    throw locate(new InputError(`is ${JSON.stringify(scenario.model)}; ${fix}`, ["model"]));
  }
  for (const key of ["sweep", "sample"]) {
    const fix = "remove it and use the phase diagram, or run the scenario on the command line";
    if (key in scenario) throw locate(new InputError(`has no place here; ${fix}`, [key]));
  }
  return { ...scenario, seed: scenario.seed ?? 1 };
}
