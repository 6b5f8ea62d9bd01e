import { type Files, InputError, isInputError, type Model, type Scenario } from "@coexist/core";
import { needsSpeciesNames, replaces, setPath } from "@coexist/core/internal";
import { parseDocument } from "yaml";
import { isSameKey, valuesWithNames } from "./names-as-typed.js";
import { openDraws } from "../draws/open-draws.js";
import { DECLINED } from "../draws/read-draws.js";
import { checkScenario } from "./scenario-schema.js";
import { speciesNames } from "./species-names.js";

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
  "draws",
  "report",
];

/** Reads `PATH=VALUE`, where the value is YAML. */
export function parseSetting(text: string): Setting {
  const [, path, value] = /^([^]+?)=([^]*)$/.exec(text) ?? [];
  if (!path || value.trim() === "")
    throw new InputError(`${text}: write a setting as PATH=VALUE, such as dispersal=0.05`);
  try {
    const document = parseDocument(value, { prettyErrors: false, uniqueKeys: isSameKey });
    if (document.errors.length > 0) throw document.errors[0];
    const place = path.trim().replace(/^params\./, "");
    return { path: place, value: valuesWithNames(document, [place]) };
  } catch (error) {
    throw new InputError(
      `${text}: the value is not valid YAML (${(error as Error).message}); check its brackets and quotes`,
    );
  }
}

const SECTION_KEY = /^(draws|report)\.([^.]+)(?:\.(.+))?$/s;

/** Changes one key of `draws` or `report`. The keys below that, such as paths, may hold dots. */
function setInSection(scenario: Scenario, path: string, value: unknown): Scenario {
  const [, name, key, inner] = SECTION_KEY.exec(path) ?? [];
  const section = scenario[name as "draws" | "report"] as Record<string, object> | undefined;
  const changed = inner === undefined ? value : { ...section?.[key], [inner]: value };
  return checkScenario({ ...scenario, [name]: { ...section, [key]: changed } });
}

/** Declines the columns of the draws that would undo a setting. */
async function outOfDraws(
  scenario: Scenario,
  path: string,
  model: Model,
  files?: Files,
): Promise<Scenario> {
  const { params } = scenario;
  const names = await speciesNames(params, model, files);
  const draws = await openDraws({ ...scenario, sweep: {} }, params, names, model, files);
  const drawn = draws?.paths.map((one) => one.path) ?? [];
  const undone = drawn.filter((other) => replaces([path], other, params, names));
  const kept = drawn.filter((other) => !undone.includes(other));
  if (replaces(kept, path, params, names))
    throw new InputError("has no effect, because the draws replace it; set the path that they use");
  if (kept.length === 0) return { ...scenario, draws: undefined };
  return undone.reduce(
    (changed, other) => setInSection(changed, `draws.columns.${other}`, DECLINED),
    scenario,
  );
}

/** A copy of the scenario with the settings made. Setting a swept or drawn path leaves it that one value. */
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
      else if (SECTION_KEY.test(path)) changed = setInSection(changed, path, value);
      else if (swept.includes(path))
        changed = { ...changed, sweep: { ...changed.sweep, [path]: [value] } };
      else {
        const names = needsSpeciesNames(changed.params, path)
          ? await speciesNames(changed.params, model, files)
          : [];
        const covering = swept.find((other) => replaces([other], path, changed.params, names));
        if (covering)
          throw new InputError(
            `has no effect, because the sweep of ${covering} replaces it; set that path instead`,
          );
        changed = { ...changed, params: setPath(changed.params, path, value, names) };
        if (changed.draws) changed = await outOfDraws(changed, path, model, files);
      }
    } catch (error) {
      if (!isInputError(error)) throw error;
      const own =
        error.path === undefined ||
        SCENARIO_KEYS.includes(path) ||
        SECTION_KEY.test(path) ||
        error.path[0] === "draws";
      throw own
        ? new InputError(`setting ${error.path ? error.message : `${path}: ${error.detail}`}`)
        : new InputError(error.detail, ["params", ...(error.path ?? [])]);
    }
  }
  return changed;
}
