import type { Effect } from "@coexist/core";
import type { Level } from "./levels.js";

/** For each analysis and remark, the values at which it is true of most runs. Neighbouring numbers join. */
export function remarkRanges(levels: readonly Level[], ordered: boolean): Effect["remarks"] {
  const found: NonNullable<Effect["remarks"]> = {};
  levels.forEach(({ from, to, remarks, richness: { count } }, k) => {
    for (const [analysis, counter] of remarks)
      for (const [remark, runs] of counter.commonest(Infinity)) {
        if (2 * runs <= count) continue;
        const ranges = ((found[analysis] ??= Object.create(null))[remark] ??= []);
        const last = ranges.at(-1);
        if (ordered && last?.to === levels[k - 1]?.to && last)
          Object.assign(last, { to, always: last.always && runs === count });
        else ranges.push({ from, to, always: runs === count });
      }
  });
  return found;
}
