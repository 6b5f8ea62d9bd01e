import { InputError, isInputError } from "@coexist/core";
import { checkFitScenario, type FitPlan, type FitScenario, planFit } from "@coexist/fitting";
import { countFitTasks, fitHeaders } from "@coexist/fitting/internal";
import type { Reading } from "@coexist/formats";
import { parseSetting } from "@coexist/studies";
import type { OtherWork } from "../folder/new-manifest.js";
import { drawSeed } from "../input/draw-seed.js";
import { openInputs } from "../input/input-files.js";
import { type OpenedScenario, openSource } from "../input/open-scenario.js";
import type { ScenarioOptions } from "../options.js";
import { versions } from "../versions.js";

/** A fit with its data read and checked, and all that its folder needs. */
export interface PreparedFit extends OtherWork {
  scenario: FitScenario & { seed: number };
  plan: FitPlan;
  seedDrawn: boolean;
  readings: Reading[];
}

export function openFit(file: string): OpenedScenario<FitScenario> {
  return openSource(file, (value) => {
    if (!("model" in Object(value))) return checkFitScenario(value);
    throw new InputError(`is a model's scenario, not a fit; use: coexist run ${file}`);
  });
}

function withValue(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  if (node !== undefined && (typeof node !== "object" || Array.isArray(node)))
    throw new InputError(`leads into ${JSON.stringify(node)}; set that as a whole`);
  const { [key]: inner, ...others } = { ...node } as Record<string, unknown>;
  return value === null && rest.length === 0
    ? others
    : { ...node, [key]: withValue(inner, rest, value) };
}

/** The fit with each `--set` made. The value null removes a key. */
function applyOptions(scenario: FitScenario, { set = [], seed }: ScenarioOptions): FitScenario {
  const changed = set.map(parseSetting).reduce((earlier, { path, value }) => {
    try {
      return checkFitScenario(withValue(earlier, path.split("."), value));
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(`setting ${error.path ? error.message : `${path}: ${error.detail}`}`);
    }
  }, scenario);
  return seed === undefined ? changed : { ...changed, seed };
}

/** Reads and checks everything, and writes nothing. `earlierSeed` is that of a folder to continue. */
export async function prepareFit(
  { source, whereabouts }: OpenedScenario<FitScenario>,
  options: ScenarioOptions,
  earlierSeed?: number,
): Promise<PreparedFit> {
  const given = applyOptions(source.scenario, options);
  const scenario = { ...given, seed: given.seed ?? earlierSeed ?? drawSeed() };
  const inputs = openInputs(whereabouts);
  const plan = await planFit(scenario, inputs.files).catch((error) => {
    throw source.locate(error);
  });
  // The data may be read twice, first only to learn their layout.
  const [first, second] = inputs.readings;
  const { neighbour, density } = scenario.data.columns ?? {};
  const probed = (neighbour ?? density) === undefined && first.file === second?.file;
  const readings = inputs.readings.slice(probed ? 1 : 0);
  const names = ["@coexist/core", "@coexist/formats", "@coexist/fitting"];
  return {
    kind: "fit",
    scenario,
    plan,
    seedDrawn: given.seed === undefined,
    inputs,
    readings,
    packages: Object.fromEntries(names.map((name) => [name, versions[name]])),
    runs: countFitTasks(plan),
    tables: Object.keys(fitHeaders),
    warnings: [...new Set([...readings.flatMap(({ warnings }) => warnings), ...plan.warnings])],
  };
}
