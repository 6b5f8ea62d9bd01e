import { type Files, isInputError, type Model, type Scenario, setUpModel } from "@coexist/core";
import { needsSpeciesNames } from "./set-path.js";

/** The names that a table, a matrix or a count gives the species, if one of `paths` needs them. */
export async function speciesNamesFor(
  paths: readonly string[],
  params: Scenario["params"],
  model: Model,
  files?: Files,
): Promise<string[]> {
  if (!paths.some((path) => needsSpeciesNames(params, path))) return [];
  try {
    return (await setUpModel(model, params, { files })).species;
  } catch (error) {
    // A list or a count can do without, and may lack the very value that a path will supply.
    const selfContained = Array.isArray(params.species) || typeof params.species === "number";
    if (selfContained && isInputError(error)) return [];
    throw error;
  }
}
