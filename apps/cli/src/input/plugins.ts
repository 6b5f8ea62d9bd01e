import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type Model } from "@coexist/core";
import type { Provided } from "./catalogue.js";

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

function isModel(value: unknown): value is Model {
  const { id, setUp } = (value ?? {}) as Partial<Model>;
  return typeof id === "string" && typeof setUp === "function";
}

/** The models that a module exports. Its contents count towards its version. */
export async function loadPlugin(specifier: string): Promise<Provided[]> {
  const file = resolvePlugin(specifier);
  const exported = (await import(pathToFileURL(file).href).catch((error: Error) => {
    throw new InputError(`--plugin ${specifier} could not be loaded: ${error.message}`);
  })) as object;
  const models = [...new Set(Object.values(exported).flat())].filter(isModel);
  if (models.length === 0)
    throw new InputError(
      `--plugin ${specifier} exports no Model; export the result of defineModel`,
    );
  const hash = createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 12);
  return models.map((model) => {
    const missing = (
      ["title", "citation", "time", "labels", "parameters", "examples"] as const
    ).find((key) => model[key] === undefined);
    if (missing)
      throw new InputError(
        `--plugin ${specifier}: the model "${model.id}" has no "${missing}"; add it`,
      );
    return { model, provider: [`plugin ${model.id}`, `${model.version ?? "0.0.0"}+${hash}`] };
  });
}
