import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Analysis, InputError, type Model } from "@coexist/core";

/** What identifies the code behind a result. */
export type Provider = [packageOrPlugin: string, version: string];

export interface Plugins {
  models: { model: Model; provider: Provider }[];
  analyses: { analysis: Analysis; provider: Provider }[];
}

const modelParts = ["title", "citation", "time", "labels", "parameters", "examples"] as const;

/** The file behind a path or a package name, as seen from the current folder. */
export function resolvePlugin(specifier: string): string {
  if (existsSync(specifier) && statSync(specifier).isFile()) return resolve(specifier);
  try {
    return createRequire(join(process.cwd(), "/")).resolve(
      existsSync(specifier) ? resolve(specifier) : specifier,
    );
  } catch {
    throw new InputError(
      `--plugin ${specifier}: no such file or installed package; give the path of a JavaScript module`,
    );
  }
}

/** The models and analyses that modules export. A module's contents count towards their versions. */
export async function loadPlugins(
  specifiers: readonly string[],
  builtInIds: string[],
): Promise<Plugins> {
  const plugins: Plugins = { models: [], analyses: [] };
  for (const file of new Set(specifiers.map(resolvePlugin))) {
    const fault = (detail: string): Error => new InputError(`--plugin ${file} ${detail}`);
    const exported = (await import(pathToFileURL(file).href).catch((error: Error) => {
      throw fault(`could not be loaded: ${error.message}`);
    })) as object;
    const values = [...new Set(Object.values(exported).flat())] as (Model & Analysis)[];
    const models = values.filter((value) => value?.id && typeof value.setUp === "function");
    const analyses = values.filter((value) => value?.tables && typeof value.measure === "function");
    if (models.length + analyses.length === 0)
      throw fault("exports no Model and no Analysis; export the result of defineModel");
    const hash = createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 12);
    for (const model of models) {
      const missing = modelParts.find((key) => model[key] === undefined);
      if (missing) throw fault(`has a model "${model.id}" that has no "${missing}"; add it`);
      if (builtInIds.includes(model.id))
        throw fault(`uses "${model.id}", the id of a built-in model; give yours another`);
      plugins.models.push({
        model,
        provider: [`plugin ${model.id}`, `${model.version ?? "0.0.0"}+${hash}`],
      });
    }
    for (const analysis of analyses)
      plugins.analyses.push({ analysis, provider: [`plugin analysis ${analysis.name}`, hash] });
  }
  return plugins;
}
