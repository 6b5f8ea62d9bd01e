import { type Files, InputError, isInputError, type Model, type Scenario } from "@coexist/core";
import { inSettingOrder, needsSpeciesNames, replaces, setPath } from "@coexist/core/internal";
import { openDraws } from "../draws/open-draws.js";
import type { Draws } from "../draws/read-draws.js";
import type { Sweep } from "../sweep/sweep.js";
import { speciesNames } from "./species-names.js";

type Params = Scenario["params"];

/** The parameters of each run: the scenario's, then a row of the draws, then a point of the sweep. */
export interface VariedParams {
  draws?: Draws;
  at(values: readonly unknown[], replicate: number): Promise<Params>;
}

function requireEachToMatter(paths: string[], order: number[], params: Params): void {
  order.forEach((axis, place) => {
    const later = order.slice(place + 1).map((other) => paths[other]);
    if (later.length === 0 || !replaces(later, paths[axis], params)) return;
    throw new InputError("has no effect, because other swept paths replace it; remove one", [
      "sweep",
      paths[axis],
    ]);
  });
}

/** Gives an error from the model the path under which the scenario has the value. */
export function underParams(
  error: unknown,
  { axes }: Sweep,
  values: readonly unknown[],
  draw?: string,
): unknown {
  if (!isInputError(error)) return error;
  const point = axes
    .map(({ path }, axis) => `${path} = ${JSON.stringify(values[axis])}`)
    .join(", ");
  const hint =
    error.detail.includes("whole number") &&
    values.some((value) => typeof value === "number" && !Number.isInteger(value))
      ? '; a range takes "round: true"'
      : "";
  const places = [point && `in the sweep, at ${point.slice(0, 300)}${hint}`, draw].filter(Boolean);
  const where = places.length > 0 && error.path ? ` (${places.join("; ")})` : "";
  return new InputError(error.detail + where, error.path && ["params", ...error.path]);
}

export async function varyParams(
  scenario: Scenario,
  sweep: Sweep,
  model: Model,
  files?: Files,
): Promise<VariedParams> {
  const paths = sweep.axes.map(({ path }) => path);
  const order = inSettingOrder(paths);
  requireEachToMatter(paths, order, scenario.params);
  const sweptInto = (
    start: Params,
    values: readonly unknown[],
    axes: number[],
    names?: string[],
  ): Params =>
    axes.reduce((params, axis) => {
      try {
        return setPath(params, paths[axis], values[axis], names);
      } catch (error) {
        throw isInputError(error)
          ? new InputError(`sweep: ${paths[axis]}: ${error.detail}`)
          : error;
      }
    }, start);
  const unnamed = order.filter((axis) => !needsSpeciesNames(scenario.params, paths[axis]));
  const naming = (values: readonly unknown[]): Params =>
    sweptInto(scenario.params, values, unnamed);

  const first = sweep.valuesAt(0);
  const firstNames = scenario.draws
    ? await speciesNames(naming(first), model, files).catch((error: unknown) => {
        throw underParams(error, sweep, first);
      })
    : [];
  const draws =
    scenario.draws && (await openDraws(scenario, naming(first), firstNames, model, files));
  const drawn = draws?.paths ?? [];
  const needsNames = unnamed.length < order.length || drawn.length > 0;

  let known: { key: string; names: string[] } | undefined;
  async function namesAt(values: readonly unknown[]): Promise<string[]> {
    const key = JSON.stringify(unnamed.map((axis) => values[axis]));
    if (known?.key !== key)
      known = { key, names: await speciesNames(naming(values), model, files) };
    return known.names;
  }
  return {
    draws,
    async at(values, replicate) {
      const names = needsNames ? await namesAt(values) : undefined;
      const params = drawn.reduce(
        (changed, { path, values: column }) => setPath(changed, path, column[replicate - 1], names),
        scenario.params,
      );
      return sweptInto(params, values, order, names);
    },
  };
}
