import { nearestName } from "@coexist/core";
import { groupBy } from "../data/plant.js";
import type { FitPlan } from "../running/plan.js";
import { CURVE_NAMES, inGroup, joined } from "./phrases.js";

/** Names each species that gets NA, and each neighbour that looks like a misspelt focal species. */
export function gapWarnings(plan: FitPlan): string[] {
  const { samples, curves, species: focals, neighbours, groups } = plan;
  const obstacles = samples.flatMap(({ group, species, obstacles: own }) =>
    [...groupBy(curves, (curve) => own[curve] ?? "")].flatMap(([reason, barred]) => {
      const under =
        barred.length < curves.length ? ` under ${joined(barred.map((c) => CURVE_NAMES[c]))}` : "";
      return reason ? [`${species}${inGroup(plan, group)} gets NA${under}: ${reason}`] : [];
    }),
  );
  const absent = groups.flatMap((group) => {
    const lacking = focals.filter(
      (name) => !samples.some((sample) => sample.group === group && sample.species === name),
    );
    return lacking.length > 0 ? [`${group} has no plants of ${joined(lacking)}`] : [];
  });
  const strangers = neighbours.slice(focals.length).flatMap((name) => {
    // Short codes differ by a letter or two without being slips.
    const near = name.length > 5 ? nearestName(name, focals) : undefined;
    return near
      ? [
          `the neighbour ${name} is not a focal species; if it is ${near}, spell them alike, or rename it under "neighbours"`,
        ]
      : [];
  });
  return [...obstacles, ...absent, ...strangers];
}
