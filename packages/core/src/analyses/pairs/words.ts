import type { Pair } from "../../model/results.js";
import { count, listed } from "../wording.js";

/** One sentence on a run's pairs, each counted once. */
export function pairsRemark(pairs: readonly Pair[], names: readonly string[]): string[] {
  const once = pairs.filter(({ species, competitor }) => species < competitor);
  if (once.length === 0) return [];
  const clause = ({ species, competitor, outcome }: Pair): string => {
    const [a, b] = [names[species], names[competitor]];
    if (outcome === "coexistence") return `${a} and ${b} coexist`;
    if (outcome === "species wins") return `${a} excludes ${b}`;
    if (outcome === "competitor wins") return `${b} excludes ${a}`;
    if (outcome === "priority effect") return `whichever of ${a} and ${b} is common first wins`;
    return outcome === "neutral" ? `${a} and ${b} are tied` : `${a} and ${b} have no verdict`;
  };
  if (once.length <= 3) return [`In pairs: ${once.map(clause).join("; ")}`];
  const kinds: [string, Pair["outcome"][]][] = [
    ["coexistence", ["coexistence"]],
    ["exclusion", ["species wins", "competitor wins"]],
    ["a priority effect", ["priority effect"]],
    ["a tie", ["neutral"]],
    ["no verdict", [undefined]],
  ];
  const parts = kinds.flatMap(([kind, outcomes]) => {
    const { length } = once.filter(({ outcome }) => outcomes.includes(outcome));
    return length > 0 ? `${kind} in ${count(length)}` : [];
  });
  return [`Of ${count(once.length)} pairs, each on its own: ${listed(parts)}`];
}
