import { type Field, type Files, InputError, requireWithin } from "@coexist/core";
import type { FitScenario } from "../schema.js";
import { MOST_SPECIES } from "./check-plants.js";
import { type Layout, longLayout, neighbourField, wideLayout } from "./layouts.js";
import { ONE_GROUP, type Plant, type Warn } from "./plant.js";

const focal: Field = { type: "text", required: true };

async function layoutOf(scenario: FitScenario, files: Files): Promise<Layout> {
  const { neighbours = scenario.neighbours, ...request } = scenario.data;
  const { file, columns = {} } = request;
  if (scenario.neighbours && neighbours !== scenario.neighbours)
    throw new InputError('is also given under "data"; keep one', ["neighbours"]);
  if ((columns.neighbour ?? columns.density) !== undefined) return longLayout(file, neighbours);
  // All rows, so that a species whose plants `where` leaves out still counts as a neighbour.
  const { text } = await files.table(
    { ...request, where: undefined },
    { focal, seeds: { type: "text", required: true }, neighbour: neighbourField },
  );
  if (text.neighbour && !Array.isArray(neighbours)) return longLayout(file, neighbours);
  const focals = [...new Set(text.focal)].filter(Boolean);
  requireWithin(focals.length, MOST_SPECIES, `focal species in ${file}`, ["data"]);
  return wideLayout(file, neighbours, focals);
}

/** The plants of a long or a wide table. A value that is missing is NaN or "". */
export async function readPlants(
  scenario: FitScenario,
  files: Files,
  warn: Warn,
): Promise<Plant[]> {
  const { data, by } = scenario;
  const layout = await layoutOf(scenario, files);
  const table = await files.table(
    { ...data, columns: { ...data.columns, ...layout.columns, group: by } },
    {
      focal,
      seeds: { type: "number", required: true },
      exposure: { type: "number" },
      ...(by !== undefined && { group: { type: "text", required: true } }),
      ...layout.fields,
    },
  );
  const { focal: focals = [], group } = table.text;
  const { seeds = [], exposure } = table.numbers;
  const neighboursOf = layout.reader(table, warn);
  return table.lines.map((line, row) => ({
    group: group?.[row] ?? ONE_GROUP,
    focal: focals[row],
    seeds: seeds[row],
    exposure: exposure?.[row] ?? 1,
    neighbours: neighboursOf(row, focals[row]),
    line,
  }));
}
