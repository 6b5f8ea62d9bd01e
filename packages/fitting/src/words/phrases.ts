import type { Outcome } from "../outcomes/pair-outcomes.js";
import type { Curve } from "../schema.js";

export const CURVE_NAMES: Record<Curve, string> = {
  "beverton-holt": "Beverton-Holt",
  ricker: "Ricker",
  hassell: "Hassell",
};

/** "1 plant", "1,677 plants". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b and c", with a long list cut short. */
export function joined(items: readonly string[], most: number = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** Draws cannot show that anything is certain. Rounding never lifts a value to the firm 0.95. */
export function probabilityInWords(probability: number): string {
  if (probability > 0.99) return ">0.99";
  if (probability < 0.01) return "<0.01";
  return (probability < 0.95 ? Math.min(probability, 0.94) : probability).toFixed(2);
}

export function outcomeInWords(outcome: Outcome, species: string, competitor: string): string {
  return {
    coexistence: `${species} and ${competitor} coexist`,
    species_wins: `${species} excludes ${competitor}`,
    competitor_wins: `${competitor} excludes ${species}`,
    priority_effect: `the first of ${species} and ${competitor} to arrive wins`,
    neither: `neither ${species} nor ${competitor} persists`,
  }[outcome];
}

/** " in wet", or nothing in a fit without groups. */
export function inGroup({ by }: { by?: string }, group: string): string {
  return by === undefined ? "" : ` in ${group}`;
}
