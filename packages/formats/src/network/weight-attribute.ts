import { listNames, type NetworkFile, suggestName } from "@coexist/core";
import { type Notes, quoted } from "../reading.js";
import { isDeclined } from "../table/roles.js";
import { asDistances, namesDistance } from "./like-distances.js";
import { isLabel } from "./link-columns.js";

/** Which attribute of the links is their weight. `known` holds a value of each, by its lower-case name. */
export function chooseWeight(
  known: Map<string, string>,
  { columns, distances }: NetworkFile,
  notes: Notes,
): string | undefined {
  const chosen = columns?.weight;
  if (isDeclined(chosen)) return undefined;
  const numeric = [...known.keys()].filter(
    (name) => Number.isFinite(Number(known.get(name) || NaN)) && !isLabel(name) && name !== "label",
  );
  const distance = numeric.find(namesDistance);
  const name =
    typeof chosen === "string" ? chosen.toLowerCase() : (distances && distance) || "weight";
  if (known.has(name)) {
    notes.add(`${distances ? "distance" : "weight"} from ${quoted(name)}`);
    return name;
  }
  if (chosen !== undefined) {
    const fix = known.size > 0 ? suggestName(name, [...known.keys()]) : 'remove "columns"';
    throw notes.fault(`its links have no attribute ${quoted(String(chosen))}; ${fix}`);
  }
  if (distances) {
    throw notes.fault(
      'its links have no attribute that is plainly the distance; choose with "columns: { distance: NAME }"',
    );
  }
  const amount = numeric.find((other) => !namesDistance(other));
  const advice = amount
    ? `to take them from ${quoted(amount)}, add columns: { weight: ${JSON.stringify(amount)} }`
    : `to link by these distances, ${asDistances}`;
  if (amount ?? (distance && distances === undefined)) {
    notes.warn(
      `links have no weights, though they have ${listNames(numeric, 4)}; ${advice}; if not, columns: { weight: none }`,
    );
  }
  return undefined;
}
