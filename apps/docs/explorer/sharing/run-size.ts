import { type Settings, valueAt } from "../settings/params.js";
import type { Schema } from "../settings/schema.js";

const MOST_POPULATIONS = 100_000;
/** Populations times steps: a second or two of work. */
const MOST_UPDATES = 1e8;
/** What a recorded row costs, in updates of one population. */
const ROW_COST = 200;
const LISTS = [
  ["network", "edges"],
  ["landscape", "patches"],
];

/** Whether a run is so large that a link should not start it without asking. */
export function isEnormous(settings: Settings, { properties }: Schema): boolean {
  const { params, replicates = 1, record = [], recordEvery } = settings;
  const count = (value: unknown): number =>
    Array.isArray(value) ? value.length : typeof value === "number" ? Math.max(1, value) : 1;
  const size = (key: string): number => count(params[key] ?? properties?.[key]?.default);
  const columns = valueAt(params, ["landscape", "columns"]) ?? valueAt(params, ["landscape", 0]);
  const cells = count(valueAt(params, ["landscape", "rows"]) ?? params.landscape) * count(columns);
  const patches = Math.max(
    cells,
    size("patches"),
    ...LISTS.map((keys) => count(valueAt(params, keys))),
  );
  const species = Math.max(size("species"), size("tournament"), 2);
  const steps = Math.max(size("steps"), size("duration"), 100);
  const interval = typeof recordEvery === "number" ? Math.abs(recordEvery) : 1;
  const rows =
    (record.includes("series") ? steps / interval : 1) + (record.includes("patches") ? patches : 0);
  // One patch is not cheaper than a hundred, and contests grow with the square of the species.
  const updates = steps * Math.max(patches, species ** 2, 100) + ROW_COST * rows;
  return patches * species > MOST_POPULATIONS || updates * species * replicates > MOST_UPDATES;
}
