import { isRecord, type Params, withValue } from "../settings/params.js";

/** Whether a value comes from the reader's files. Such a value is never removed or replaced. */
export const isFromFile = (value: unknown): boolean => /"file":/.test(JSON.stringify(value) ?? "");

const listed = ({ species }: Params): Params[] =>
  Array.isArray(species) ? species.filter(isRecord) : [];

/** What all species, or else the first, have for a key. */
export function lentBy(params: Params, key: string): unknown {
  const value = params[key] ?? listed(params)[0]?.[key];
  return isFromFile(value) ? undefined : value;
}

/** Without the page's own values for these keys, whether shared or set for a species. */
export function without(params: Params, ...keys: string[]): Params {
  const rest = Object.fromEntries(
    Object.entries(params).filter(([key, value]) => !keys.includes(key) || isFromFile(value)),
  );
  if (listed(rest).length === 0) return rest;
  return withValue(
    rest,
    ["species"],
    listed(rest).map((species) => without(species, ...keys)),
  );
}
