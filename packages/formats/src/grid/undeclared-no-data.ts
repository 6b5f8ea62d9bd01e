import type { GridFile } from "@coexist/core";
import { counted, type Notes } from "../reading.js";
import type { ValueRange } from "../value-range.js";
import type { StoredGrid } from "./stored-grid.js";

/** Programs use these for "no data", and nobody measures them. */
const neverMeasured = (value: number): boolean =>
  [-9999, -99999, -32768, -2147483648].includes(value) || Math.abs(value) >= 3.39e38;

/** The ends of the types of whole numbers, rows of nines, and the huge values of climate models. */
function oftenMarks(value: number): boolean {
  const ends = [
    -32767, -128, -127, 127, 254, 255, 32767, 65535, -2147483647, 2147483647, 4294967295,
  ];
  const digits = String(Number(value.toPrecision(7)));
  return ends.includes(value) || /^(-9+|999+)(\.9+)?$/.test(digits) || Math.abs(value) >= 9e18;
}

const isCandidate = (value: number): boolean => neverMeasured(value) || oftenMarks(value);

/** The range of the values that are not among `left`, and how many cells hold each of those. */
function survey(values: Float64Array, left: number[]): ValueRange & { counts: number[] } {
  const counts = left.map(() => 0);
  let [lowest, highest, missing] = [Infinity, -Infinity, 0];
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value >= lowest && value <= highest) continue;
    if (Number.isNaN(value)) missing++;
    else if (left.includes(value)) counts[left.indexOf(value)]++;
    else [lowest, highest] = [Math.min(lowest, value), Math.max(highest, value)];
  }
  return { lowest, highest, missing, counts };
}

/** The values at either end that may mark cells without data, each with its number of cells. */
function findSuspects(
  values: Float64Array,
  isCertain: (value: number) => boolean,
): Map<number, number> {
  // All candidates are set aside first, or one would make the rest look wide beside another.
  const ends: number[] = [];
  let rest = survey(values, ends);
  while (rest.lowest <= rest.highest && ends.length < 8) {
    const found = [...new Set([rest.lowest, rest.highest])].filter(isCandidate);
    if (found.length === 0) break;
    ends.push(...found);
    rest = survey(values, ends);
  }
  const isLarge = values.length - rest.missing >= 100;
  const standsApart = (value: number, cells: number): boolean => {
    const gap = Math.max(rest.lowest - value, value - rest.highest);
    // In a large map a smaller gap is telling, if several cells lie beyond it.
    const least = (rest.highest - rest.lowest) / (isLarge && cells >= 3 ? 10 : 1);
    return rest.lowest <= rest.highest && gap > Math.max(least, 5);
  };
  const counts = ends.map((end, at): [number, number] => [end, rest.counts[at]]);
  return new Map(counts.filter(([end, cells]) => isCertain(end) || standsApart(end, cells)));
}

/**
 * Refuses stored values that can only mean "no data", and warns of those that may. A list under
 * `noData` is taken to be complete. The advice names all at once, so that following it leaves none.
 */
export function reportUndeclared(
  { values, columns, scale = 1, offset = 0 }: StoredGrid,
  { noData }: GridFile,
  notes: Notes,
): void {
  // Values that are packed with a scale may fill their type from end to end.
  const mayRefuse = noData === undefined && scale === 1 && offset === 0;
  const isRefused = (value: number): boolean =>
    Math.abs(value) >= 3.39e38 || (mayRefuse && neverMeasured(value));
  const counts = findSuspects(values, isRefused);
  const suspects = [...counts.keys()];
  const refused = suspects.find(isRefused);
  if (suspects.length === 0 || (refused === undefined && Array.isArray(noData))) return;
  const given = [noData ?? []].flat();
  const spell = (list: number[]): string =>
    list.length === 1 ? String(list[0]) : `[${list.join(", ")}]`;
  const fix = `write "noData: ${spell([...given, ...suspects])}"`;
  const keep = `; if not, "noData: [${given.join(", ")}]"`;
  if (refused === undefined) {
    const cells = counted(
      [...counts.values()].reduce((sum, count) => sum + count),
      "cell",
    );
    notes.warn(
      `has ${suspects.join(" or ")} in ${cells}, far from the other values; if that marks cells without data, ${fix}${keep}`,
    );
    return;
  }
  const cell = values.indexOf(suspects.find((it) => !Number.isFinite(it)) ?? refused);
  const place = `row ${Math.floor(cell / columns) + 1}, column ${(cell % columns) + 1}`;
  throw notes.fault(
    Number.isFinite(values[cell])
      ? `${place} is ${refused}; if that marks a cell without data, ${fix}${Math.abs(refused) < 3.39e38 ? keep : ""}`
      : `${place} is ${values[cell]}; replace it with a number or the no-data value`,
  );
}
