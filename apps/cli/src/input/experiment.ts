import type { Analysis, Model, Scenario } from "@coexist/core";
import {
  applySettings,
  checkStudy,
  createStudy,
  parseSetting,
  type Setting,
  type Study,
} from "@coexist/studies";
import { type Demand, demandOf } from "../machine/demands.js";
import type { ScenarioOptions } from "../options.js";
import { breathe } from "../terminal/interruption.js";
import { versions } from "../versions.js";
import { findModel } from "./catalogue.js";
import { drawSeed } from "./draw-seed.js";
import { type Inputs, openInputs, type Whereabouts } from "./input-files.js";
import type { OpenedScenario } from "./open-scenario.js";
import { resolvePlugin } from "./plugins.js";

/** A scenario with its model found and the command line's changes made. */
export interface Resolved {
  scenario: Scenario & { seed: number };
  model: Model;
  /** The plugins' analyses that the scenario asks for. */
  added: Analysis[];
  /** Whether neither the scenario nor the command line gave a seed. */
  seedDrawn: boolean;
  changedPaths: string[];
  inputs: Inputs;
  whereabouts: Whereabouts;
  plugins: string[];
  /** The versions of the code that the numbers depend on. */
  packages: Record<string, string>;
}

/** A checked study, with all that its workers and its manifest need. */
export interface Experiment extends Resolved {
  study: Study;
  warnings: string[];
  /** Of each point of the sweep that was checked, from the first. */
  demands: Demand[];
}

export function settingsOf({ set = [], seed, replicates }: ScenarioOptions): Setting[] {
  const flags = Object.entries({ seed, replicates }).flatMap(([path, value]) =>
    value === undefined ? [] : [{ path, value }],
  );
  return [...set.map(parseSetting), ...flags];
}

/** `earlierSeed` is that of an unfinished run of the same scenario, which a resume must keep. */
export async function resolveScenario(
  { source, whereabouts }: OpenedScenario,
  settings: readonly Setting[],
  pluginNames: readonly string[] = [],
  earlierSeed?: number,
): Promise<Resolved> {
  const plugins = pluginNames.map(resolvePlugin);
  const inputs = openInputs(whereabouts);
  try {
    const { model, provider, analyses } = await findModel(source.scenario.model, plugins);
    const changed = await applySettings(source.scenario, settings, model, inputs.files);
    const used = analyses.filter(({ analysis }) => changed.analyses?.includes(analysis.name));
    const shared = ["@coexist/core", "@coexist/formats", "@coexist/studies"].map((name) => [
      name,
      versions[name],
    ]);
    return {
      scenario: { ...changed, seed: changed.seed ?? earlierSeed ?? drawSeed() },
      seedDrawn: changed.seed === undefined,
      changedPaths: settings.map(({ path }) => path),
      packages: Object.fromEntries([
        ...shared,
        provider,
        ...used.map((one) => one.provider),
      ]) as Record<string, string>,
      model,
      added: used.map(({ analysis }) => analysis),
      inputs,
      whereabouts,
      plugins,
    };
  } catch (error) {
    throw source.locate(error);
  }
}

/** Reads and checks everything, and writes nothing. */
export async function prepareExperiment(
  opened: OpenedScenario,
  settings: readonly Setting[],
  plugins?: readonly string[],
  earlierSeed?: number,
): Promise<Experiment> {
  const resolved = await resolveScenario(opened, settings, plugins, earlierSeed);
  const { scenario, model, inputs, added, changedPaths } = resolved;
  try {
    const study = await createStudy(scenario, model, inputs.files, added);
    const demands: Demand[] = [];
    const setUp: Study["setUp"] = async (...given) => {
      await breathe();
      const simulation = await study.setUp(...given);
      demands.push(demandOf(simulation));
      return simulation;
    };
    const ofModel = await checkStudy({ ...study, setUp }, changedPaths);
    return {
      ...resolved,
      study,
      demands,
      warnings: [...new Set([...inputs.readings.flatMap(({ warnings }) => warnings), ...ofModel])],
    };
  } catch (error) {
    throw opened.source.locate(error);
  }
}
