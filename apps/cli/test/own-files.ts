import { type Model, runContext, setUpModel } from "@coexist/core";
import { createFiles } from "@coexist/formats";

/** Runs a model once on files given as text, and keeps every warning. */
export async function runOn(model: Model, params: object, texts: Record<string, string> = {}) {
  const warnings: string[] = [];
  const files = createFiles(
    async (path) => (path in texts ? new TextEncoder().encode(texts[path]) : undefined),
    { onRead: (reading) => warnings.push(...reading.warnings) },
  );
  const warn = (message: string) => void warnings.push(message);
  const simulation = await setUpModel(model, params, { files, warn });
  return { ...simulation.run(runContext(1)), species: simulation.species, warnings };
}
