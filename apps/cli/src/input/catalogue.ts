import { InputError, type Model, suggestName } from "@coexist/core";
import type { Figure } from "@coexist/core/figures";
import { versions } from "../versions.js";
import { loadPlugins, type Plugins, type Provider } from "./plugins.js";

const packages: Record<
  string,
  { ids: string[]; load(): Promise<object>; figures(): Promise<{ figures: Figure[] }> }
> = {
  "@coexist/bh-spatial": {
    ids: ["bh-spatial", "bh-local", "bh-stochastic"],
    load: () => import("@coexist/bh-spatial"),
    figures: () => import("@coexist/bh-spatial/figures"),
  },
  "@coexist/dispersal-networks": {
    ids: ["dispersal-networks"],
    load: () => import("@coexist/dispersal-networks"),
    figures: () => import("@coexist/dispersal-networks/figures"),
  },
  "@coexist/tournament-metapop": {
    ids: ["tournament-metapop"],
    load: () => import("@coexist/tournament-metapop"),
    figures: () => import("@coexist/tournament-metapop/figures"),
  },
  "@coexist/source-sink": {
    ids: ["source-sink", "mutualism"],
    load: () => import("@coexist/source-sink"),
    figures: () => import("@coexist/source-sink/figures"),
  },
};

const builtInIds = Object.values(packages).flatMap(({ ids }) => ids);

/** The model, and the plugins' analyses. */
export async function findModel(
  id: string,
  plugins: readonly string[] = [],
): Promise<{ model: Model; provider: Provider; analyses: Plugins["analyses"] }> {
  const { models: added, analyses } = await loadPlugins(plugins, builtInIds);
  for (const [name, { ids, load }] of Object.entries(packages)) {
    const model =
      ids.includes(id) &&
      Object.values(await load()).find((value: Partial<Model>) => value.id === id);
    if (model) added.push({ model: model as Model, provider: [name, versions[name]] });
  }
  const found = added.find(({ model }) => model.id === id);
  if (found) return { ...found, analyses };
  const known = [...builtInIds, ...added.map(({ model }) => model.id)];
  throw new InputError(
    `there is no model ${JSON.stringify(id)}; ${suggestName(id, known)} (a third party's model needs --plugin)`,
    ["model"],
  );
}

export async function allModels(plugins: readonly string[] = []): Promise<Model[]> {
  const builtIn = await Promise.all(builtInIds.map((id) => findModel(id)));
  return [...builtIn, ...(await loadPlugins(plugins, builtInIds)).models].map(({ model }) => model);
}

export async function allFigures(): Promise<Figure[]> {
  return (await Promise.all(Object.values(packages).map(({ figures }) => figures()))).flatMap(
    ({ figures }) => figures,
  );
}
