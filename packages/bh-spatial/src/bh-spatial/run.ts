import type { RunContext } from "@coexist/core";
import { hostOf, UNSTABLE_END } from "@coexist/core/internal";
import type { Almanac } from "../years/almanac.js";
import { endsUnstable } from "./analysis/stability.js";
import { yearsOf } from "./changing/plans.js";
import { type Engine, type RunEnd, runLattice } from "./lattice/run-lattice.js";
import type { Parameters } from "./parameters.js";
import type { Plan } from "./plan.js";
import type { Start, Year } from "./year.js";

/** An introduction that misses the habitat would pass for a species that cannot live there. */
function doubtStarts({ competitors }: Year, start: readonly Start[], { warn }: RunContext): void {
  start.forEach((seeds, s) => {
    const { name, quality } = competitors[s];
    if (typeof seeds === "number" || seeds.some((n, x) => n > 0 && quality[x] > 0)) return;
    if (!seeds.some((n) => n > 0)) return;
    warn(
      `the initial map of ${name} has seeds only where its quality is 0 or missing, so none leaves offspring; move them into its habitat`,
    );
  });
}

/** One replicate, and who persists in it. */
export function runPlan(
  plans: Almanac<Plan>,
  { steps, threshold, individuals, engine, years }: Parameters & { engine?: Engine },
  context: RunContext,
): RunEnd & { persists: boolean[] } {
  const [plan] = plans.kinds;
  const later = years && yearsOf(plans, context).start();
  const year = later?.next() ?? plan.year(context);
  const streams = individuals
    ? plan.names.map((name) => context.random(`seeds of ${name}`))
    : undefined;
  const start = plan.start(context);
  if (!years) doubtStarts(year, start, context);
  const end = runLattice(year, start, steps, {
    observer: context.observer,
    engine,
    streams,
    later,
    host: hostOf(context),
    resumable: true,
  });
  const persists = end.abundance.map((mean) => mean > (individuals ? 0 : threshold));
  if (!individuals && !years && endsUnstable(year, end, persists)) {
    context.warn(UNSTABLE_END);
  }
  return { ...end, persists };
}
