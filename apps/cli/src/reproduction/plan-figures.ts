import { InputError, isInputError, type Scenario, suggestName } from "@coexist/core";
import type { Figure } from "@coexist/core/figures";
import { scenarioSource, type Setting } from "@coexist/studies";
import { type Experiment, prepareExperiment } from "../input/experiment.js";
import { warn } from "../terminal/messages.js";

/** A figure with each of its scenarios checked, by name. */
export interface FigurePlan {
  figure: Figure;
  experiments: Record<string, Experiment>;
}

/** The figures that names such as `chen2020/fig3`, `chen2020` and `all` stand for. */
export function chooseFigures(names: readonly string[], figures: readonly Figure[]): Figure[] {
  const ids = figures.map(({ id }) => id);
  const chosen = names.flatMap((name) => {
    const matching = figures.filter(
      ({ id }) => name === "all" || `${id}/`.toLowerCase().startsWith(`${name.toLowerCase()}/`),
    );
    if (matching.length > 0) return matching;
    const known = name.includes("/") ? ids : ["all", ...new Set(ids.map((id) => id.split("/")[0]))];
    throw new InputError(
      `there is no figure or source ${JSON.stringify(name)}; ${suggestName(name, known)} ("coexist reproduce" lists them)`,
    );
  });
  return [...new Set(chosen)];
}

/** Makes each setting wherever it applies. One that applies nowhere is an error. */
export async function planFigures(
  figures: readonly Figure[],
  size: "published" | "quick",
  settings: readonly Setting[],
): Promise<FigurePlan[]> {
  const refusals = new Map(settings.map((setting) => [setting, [] as Error[]]));
  const prepare = async (scenario: Scenario, label: string): Promise<Experiment> => {
    const withSettings = (made: readonly Setting[]): Promise<Experiment> =>
      prepareExperiment(
        { source: scenarioSource(scenario, label), whereabouts: { folder: process.cwd() } },
        made,
      );
    // Together first, since one setting may be valid only with another.
    const whole = await withSettings(settings).catch(() => undefined);
    if (whole) return whole;
    const made: Setting[] = [];
    for (const setting of settings) {
      try {
        await withSettings([...made, setting]);
        made.push(setting);
      } catch (error) {
        if (!isInputError(error)) throw error;
        refusals.get(setting)?.push(error);
      }
    }
    return withSettings(made);
  };

  const plans: FigurePlan[] = [];
  for (const figure of figures) {
    const experiments: FigurePlan["experiments"] = {};
    for (const [name, scenario] of Object.entries(figure.scenarios(size)))
      experiments[name] = await prepare(scenario, `${figure.id}/${name}`);
    plans.push({ figure, experiments });
  }
  const total = plans.reduce((sum, { experiments }) => sum + Object.keys(experiments).length, 0);
  for (const errors of refusals.values()) if (errors.length === total) throw errors[0];
  for (const [{ path }, errors] of refusals) {
    if (errors.length > 0)
      warn(
        `${path} is left as it was in ${errors.length} of ${total} scenarios, where it does not apply. The first: ${errors[0].message}`,
      );
  }
  return plans;
}
