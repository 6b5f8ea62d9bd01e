import { InputError, type Model } from "@coexist/core";
import { describeParameters, type Parameter, scenarioJsonSchema } from "@coexist/studies";
import { allModels, findModel } from "../input/catalogue.js";
import type { ScenarioOptions } from "../options.js";
import { answer } from "../terminal/messages.js";

function parameterLines({
  path,
  description,
  accepts,
  perSpecies,
  default: fallback,
}: Parameter): string[] {
  const facts = [
    accepts,
    fallback !== undefined && `default ${JSON.stringify(fallback)}`,
    perSpecies && "for each species or for all",
  ];
  return [
    `  ${path} (${facts.filter(Boolean).join("; ")})`,
    ...(description ? [`      ${description}`] : []),
  ];
}

function manualOf(model: Model, parameters: Parameter[]): string[] {
  const columns = Object.entries(model.columns ?? {}).flatMap(([table, own]) =>
    Object.entries(own).map(([name, meaning]) => `  ${table}.csv, ${name}: ${meaning}`),
  );
  return [
    `${model.id}: ${model.title}`,
    "\nParameters",
    ...parameters.flatMap(parameterLines),
    ...(columns.length > 0 ? ["\nIts own columns", ...columns] : []),
    `\nAnalyses: ${model.analyses?.join(", ") || "none"}`,
    `Cite: ${model.citation}`,
  ];
}

export async function models(
  id: string | undefined,
  options: ScenarioOptions & { schema?: boolean },
): Promise<void> {
  const summary = ({ id: name, title, citation, analyses = [] }: Model): object => ({
    id: name,
    title,
    citation,
    analyses,
  });
  if (id === "fit" && options.schema)
    return answer({ json: true }, [], (await import("@coexist/fitting/internal")).fitJsonSchema());
  if (id !== undefined) {
    const { model } = await findModel(id, options.plugin);
    if (options.schema) return answer({ json: true }, [], scenarioJsonSchema(model));
    const parameters = describeParameters(model);
    return answer(options, manualOf(model, parameters), { ...summary(model), parameters });
  }
  if (options.schema)
    throw new InputError("--schema needs a model, such as: coexist models bh-spatial --schema");
  const all = await allModels(options.plugin);
  const width = Math.max(...all.map((model) => model.id.length)) + 2;
  answer(
    options,
    all.map((model) => model.id.padEnd(width) + model.title),
    all.map(summary),
  );
}
