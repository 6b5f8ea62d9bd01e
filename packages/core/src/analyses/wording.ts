import { valueLabel } from "../drawing/titles.js";
import { formatEstimate } from "../figures/estimate.js";
import type { Stretch } from "./effect.js";

export const MOST_NAMED = 6;

export const count = (number: number): string => number.toLocaleString("en-US");

/** Never rounds up to all or down to none. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return "under 1%";
  return share < 1 && share >= 0.995 ? "over 99%" : `${Math.round(100 * share)}%`;
}

/** "A, B and C", cut short if there are many. */
export function listed(
  names: readonly string[],
  most: number = MOST_NAMED,
  type: Intl.ListFormatType = "conjunction",
): string {
  const shown =
    names.length > most
      ? [...names.slice(0, most - 1), `${count(names.length - most + 1)} more`]
      : names;
  return new Intl.ListFormat("en-GB", { type }).format(shown);
}

export const valueInWords = (value: Stretch["from"]): string =>
  typeof value === "number" ? formatEstimate(value, 4) : String(valueLabel(value));

export const rangeInWords = ({ from, to }: Pick<Stretch, "from" | "to">): string =>
  from === to ? `at ${valueInWords(from)}` : `from ${valueInWords(from)} to ${valueInWords(to)}`;
