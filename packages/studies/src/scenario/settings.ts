import { type Files, InputError, isInputError, type Model, type Scenario } from "@coexist/core";
import { parse } from "yaml";
import { checkScenario } from "./scenario-schema.js";
import { replaces, setPath } from "./set-path.js";
import { speciesNamesFor } from "./species-names.js";

/** One change to a scenario: a path into `params`, or a key such as `replicates`. */
export interface Setting {
  path: string;
  value: unknown;
}

const SCENARIO_KEYS = [
  "seed",
  "replicates",
  "record",
  "recordEvery",
  "analyses",
  "sweep",
  "sample",
];

/** Reads `PATH=VALUE`, where the value is YAML. */
export function parseSetting(text: string): Setting {
  const [, path, value] = /^([^]+?)=([^]*)$/.exec(text) ?? [];
  if (!path || value.trim() === "")
    throw new InputError(`${text}: write a setting as PATH=VALUE, such as dispersal=0.05`);
  try {
    return {
      path: path.trim().replace(/^params\./, ""),
      value: parse(value, { prettyErrors: false }) as unknown,
    };
  } catch (error) {
    throw new InputError(
      `${text}: the value is not valid YAML (${(error as Error).message}); check its brackets and quotes`,
    );
  }
}

/** A copy of the scenario with the settings made. Setting a swept path leaves it that one value. */
export async function applySettings(
  scenario: Scenario,
  settings: readonly Setting[],
  model: Model,
  files?: Files,
): Promise<Scenario> {
  let changed = scenario;
  for (const { path, value } of settings) {
    try {
      if (path === "model")
        throw new InputError(
          'another model takes other parameters; write a scenario for it with "coexist init"',
        );
      const swept = Object.keys(changed.sweep ?? {});

      if (SCENARIO_KEYS.includes(path)) changed = checkScenario({ ...changed, [path]: value });
      else if (swept.includes(path))
        changed = { ...changed, sweep: { ...changed.sweep, [path]: [value] } };
      else {
        const names = await speciesNamesFor([path], changed.params, model, files);
        const covering = swept.find((other) => replaces([other], path, changed.params, names));
        if (covering)
          throw new InputError(
            `has no effect, because the sweep of ${covering} replaces it; set that path instead`,
          );
        changed = { ...changed, params: setPath(changed.params, path, value, names) };
      }
    } catch (error) {
      if (!isInputError(error)) throw error;
      const own = error.path === undefined || SCENARIO_KEYS.includes(path);
      throw own
        ? new InputError(`setting ${error.path ? error.message : `${path}: ${error.detail}`}`)
        : new InputError(error.detail, ["params", ...(error.path ?? [])]);
    }
  }
  return changed;
}
