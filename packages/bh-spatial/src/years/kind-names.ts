import { pathInWords } from "@coexist/core/internal";
import type { Weather } from "./weather.js";
import { isChoice } from "./records.js";
import type { Schedule } from "./schedule.js";

const FEW = 6;
/** The normal score below which a third of the years lie. */
const THIRD = 0.4307273;

const third = (path: string, isLow: boolean, isHigh: boolean): string =>
  `${pathInWords(path)} ${isLow ? "low" : isHigh ? "high" : "middling"}`;

function namesOfKinds({ listed, kinds, sequence }: Schedule): string[] {
  const changing = [...listed.keys()].filter(
    (k) => new Set(kinds.map((kind) => JSON.stringify(kind[k]))).size > 1,
  );
  const chosen = changing.filter((k) => isChoice(listed[k]));
  if (chosen.length > 0) {
    const name = (value: unknown, k: number): string =>
      typeof value === "string" ? value : `${listed[k].split(".").at(-1)} ${JSON.stringify(value)}`;
    return kinds.map((kind) => [...new Set(chosen.map((k) => name(kind[k], k)))].join(", "));
  }
  const [first] = changing;
  const values = kinds.map((kind) => kind[first]);
  if (values.some((value) => typeof value !== "number"))
    return kinds.map((_, k) => `kind ${k + 1}`);
  if (kinds.length <= FEW) {
    const tellsApart = new Set(values).size === kinds.length;
    return values.map((value, k) =>
      tellsApart ? `${pathInWords(listed[first])} ${value}` : `kind ${k + 1}`,
    );
  }
  const sorted = Float64Array.from(sequence, (kind) => values[kind] as number).sort();
  const [low, high] = [1, 2].map((part) => sorted[Math.floor((part * sorted.length) / 3)]);
  return (values as number[]).map((value) =>
    third(listed[first], value < low, value >= high && value > low),
  );
}

/** Names a year by what it chooses, or else by the first thing that varies: its value, or its third. */
export function yearNamer(schedule: Schedule): (weather: Weather, year: number) => string {
  const [drawn] = schedule.drawn;
  if (drawn && schedule.kinds.length === 1)
    return ({ scores: [own] }, year) => third(drawn.path, own[year] < -THIRD, own[year] > THIRD);
  const names = namesOfKinds(schedule);
  return ({ kinds }, year) => names[kinds[year]];
}
