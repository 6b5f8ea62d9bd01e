import type { Model } from "@coexist/core";
import { describeParameters, type Parameter } from "@coexist/studies";
import { code, paragraphs, plain, table } from "./markdown.js";

function parameterRow(parameter: Parameter): string[] {
  const { path, perSpecies, description, accepts, default: fallback } = parameter;
  const written = JSON.stringify(fallback)?.replaceAll('"', "").replace(/[:,]/g, "$& ");
  return [
    code(path) + (perSpecies ? "&nbsp;†" : ""),
    plain(description),
    plain(accepts),
    written === undefined ? "" : code(written),
  ];
}

/** A model's parameters and the columns that it adds to the output, for its page to include. */
export function parameterTable(model: Model): string {
  const parameters = describeParameters(model);
  const columns = Object.entries(model.columns ?? {}).flatMap(([name, own]) =>
    Object.entries(own).map(([column, meaning]) => [code(column), `${name}.csv`, plain(meaning)]),
  );
  return paragraphs(
    table(["Key", "Meaning", "Accepts", "Default"], parameters.map(parameterRow)),
    parameters.some(({ perSpecies }) => perSpecies) &&
      "† Set it for one species in `species`, or once under `params` for all that do not set their own.",
    model.analyses !== undefined && `Analyses: ${model.analyses.map(code).join(", ")}.`,
    columns.length > 0 && table(["Added column", "Table", "Meaning"], columns),
  );
}
