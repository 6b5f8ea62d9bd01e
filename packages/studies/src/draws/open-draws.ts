import { type Files, InputError, isInputError, type Model, type Scenario } from "@coexist/core";
import { inSettingOrder, replaces, setPath } from "@coexist/core/internal";
import { type Draws, readDraws } from "./read-draws.js";

/**
 * A scenario's draws, in the order in which they are set. `params` are those of the sweep's first
 * point. Columns are left aside if the sweep sets them, or if they are of species not in use.
 */
export async function openDraws(
  { draws: request, sweep = {} }: Scenario,
  params: Scenario["params"],
  names: readonly string[],
  model: Model,
  files?: Files,
): Promise<Draws | undefined> {
  if (!request) return undefined;
  const draws = await readDraws(request, model, files, (path, isMapped) => {
    try {
      setPath(params, path, 0, names);
    } catch (error) {
      if (!isInputError(error)) throw error;
      if (!isMapped && error.detail.startsWith("there is no")) return error.detail;
      const fix = isMapped ? "" : `, or map the column "${path}" to another path`;
      throw new InputError(`${path}: ${error.detail}${fix}`, ["draws", "columns"]);
    }
    return replaces(Object.keys(sweep), path, params, names) ? "the sweep sets them" : undefined;
  });
  const order = inSettingOrder(draws.paths.map(({ path }) => path));
  return { ...draws, paths: order.map((k) => draws.paths[k]) };
}

/** A run for each draw, unless the scenario asks for fewer. */
export function replicatesOf({ replicates }: Scenario, draws?: Draws): number {
  const rows = draws?.lines.length;
  if (!draws || !rows || replicates === undefined || replicates <= rows)
    return replicates ?? rows ?? 1;
  throw new InputError(
    `is ${replicates}, but each replicate takes a row of ${draws.file}, which has ${rows}; remove replicates, or give more draws`,
    ["replicates"],
  );
}

/** The replicates that hold some path's lowest or highest draw, where a bound is crossed first. */
export function extremeReplicates({ paths }: Draws, replicates: number): number[] {
  const ends = paths.flatMap(({ values }) => {
    let [lowest, highest] = [0, 0];
    for (let row = 1; row < replicates; row++) {
      if (values[row] < values[lowest]) lowest = row;
      if (values[row] > values[highest]) highest = row;
    }
    return [lowest + 1, highest + 1];
  });
  return [...new Set(ends)].sort((a, b) => a - b);
}
