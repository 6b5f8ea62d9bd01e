import type { Model, Scenario } from "@coexist/core";
import { Document, isCollection, isMap, isNode, isScalar, isSeq, visit } from "yaml";
import { describeParameters } from "./describe-parameters.js";

function toDocument(scenario: Scenario): Document {
  const document = new Document(scenario, { aliasDuplicateObjects: false });
  visit(document, (_, node, parents) => {
    const nested = parents.filter(isCollection).length >= 2 || isSeq(node);
    const flat = isMap(node)
      ? node.items.every(({ value }) => isScalar(value))
      : isSeq(node) && node.items.every(isScalar);
    if (isCollection(node) && nested && flat) node.flow = true;
  });
  return document;
}

/** A scenario as YAML that reads back to the same values. */
export function scenarioToYaml(scenario: Scenario, comment?: string): string {
  const document = toDocument(scenario);
  if (comment) document.commentBefore = comment.replace(/^/gm, " ");
  return document.toString({ lineWidth: 100 });
}

/** The model's first example as a scenario file, with each key explained from the schema. */
export function scenarioTemplate(model: Model): string {
  const [{ title, params }] = model.examples;
  const parameters = describeParameters(model);
  const document = toDocument({ model: model.id, seed: 1, replicates: 1, params });
  document.commentBefore = ` ${model.title}\n ${title}\n Every parameter: coexist models ${model.id}`;
  const explain = (node: unknown, prefix: string = ""): void => {
    if (!isMap(node)) return;
    node.flow = false;
    for (const { key, value } of node.items) {
      const parameter = parameters.find(({ path }) => path === prefix + String(key));
      if (!parameter || !isNode(key)) continue;
      if (parameter.description) key.commentBefore = ` ${parameter.description}`;
      if (parameter.path === "species" && isSeq(value)) explain(value.items[0]);
      else if (parameters.some(({ path }) => path.startsWith(`${parameter.path}.`)))
        explain(value, `${parameter.path}.`);
    }
  };
  explain(document.get("params"));
  const swept = parameters.find(
    ({ path, number }) =>
      number && !number.whole && typeof params[path] === "number" && params[path] !== 0,
  );
  const value = swept ? Number(params[swept.path]) : 0;
  const [first, ...others] = model.analyses ?? [];
  document.comment = [
    " Remove the # from a line to use it.",
    ...(swept
      ? [" sweep:", `   ${swept.path}: { from: ${value / 2}, to: ${value}, count: 11 }`]
      : []),
    " record: [series]",
    // Only the first suits every example: the others may need few species, or years.
    ...(first
      ? [` analyses: [${first}]${others.length > 0 ? ` # also ${others.join(", ")}` : ""}`]
      : []),
  ].join("\n");
  return document.toString({ lineWidth: 100 });
}
