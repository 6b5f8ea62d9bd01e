import { type Analysis, InputError, type Model, suggestName } from "@coexist/core";
import { builtInAnalyses } from "@coexist/core/internal";

const commonTables = ["results", "runs", "summary", "series", "patches", "failures", "tallies"];

/** A table's name becomes a file's, so it must be plain and not in use. */
function requireOwnNames(analyses: readonly Analysis[]): void {
  const tables = [...commonTables, ...analyses.flatMap((one) => Object.keys(one.tables))];
  for (const names of [tables, analyses.map(({ name }) => name)]) {
    const bad = names.find(
      (name, k) => !/^[a-z][\w-]*$/.test(name ?? "") || names.indexOf(name) < k,
    );
    if (bad === undefined) continue;
    throw new InputError(
      `an added analysis or its table is called "${bad}"; choose a name in kebab-case that is not in use`,
    );
  }
}

/** The named analyses, in a fixed order. Refuses one that is unknown, or that the model cannot serve. */
export function chooseAnalyses(
  names: readonly string[],
  model: Model,
  added: readonly Analysis[],
): Analysis[] {
  const known = [...builtInAnalyses, ...added];
  requireOwnNames(known);
  for (const name of names) {
    const analysis = known.find((one) => one.name === name);
    const missing = analysis?.needs?.find((need) => !model.analyses?.includes(need));
    if (analysis && !missing) continue;
    const offered = model.analyses?.length
      ? `it has ${model.analyses.join(", ")}`
      : "remove the key";
    const fault = missing
      ? `${model.id} has no "${missing}" analysis; ${offered}`
      : `there is no analysis "${name}"; ${suggestName(
          name,
          known.map((one) => one.name),
        )} (a third party's needs --plugin)`;
    throw new InputError(fault, ["analyses"]);
  }
  return known.filter(({ name }) => names.includes(name));
}
