import { namesListener } from "../input/species.js";
import type { SetUpContext } from "../model/model.js";

const ignore = (): void => {};

/**
 * The names that `setUp` gives the species. It is cut short once they are known, because it may
 * lack the very values that paths will supply.
 */
export async function speciesNamesIn(
  context: SetUpContext,
  setUp: (context: SetUpContext) => Promise<string[]>,
): Promise<string[]> {
  let found: string[] | undefined;
  const listener = (names: string[]): never => {
    found = names;
    throw new Error("the names are known");
  };
  const quiet = { ...context, warn: ignore, ignored: ignore, [namesListener]: listener };
  try {
    return await setUp(quiet);
  } catch (error) {
    if (!found) throw error;
    return found;
  }
}
