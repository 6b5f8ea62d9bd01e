import { type Files, isInputError, type Model, type Scenario } from "@coexist/core";
import { readyToSetUp, speciesNamesIn } from "@coexist/core/internal";

/** The names that a list, a table, a matrix or a count gives the species. */
export async function speciesNames(
  params: Scenario["params"],
  model: Model,
  files?: Files,
): Promise<string[]> {
  try {
    const [parsed, context] = await readyToSetUp(model, params, { files });
    return await speciesNamesIn(
      context,
      async (quiet) => (await model.setUp(parsed, quiet)).species,
    );
  } catch (error) {
    // A list or a count can do without, and may lack the very value that a path will supply.
    const selfContained = Array.isArray(params.species) || typeof params.species === "number";
    if (selfContained && isInputError(error)) return [];
    throw error;
  }
}
