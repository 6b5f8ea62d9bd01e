import type { RunContext } from "@coexist/core";
import { hostOf, UNSTABLE_END } from "@coexist/core/internal";
import type { Almanac } from "../years/almanac.js";
import { endsUnstable } from "./analysis/stability.js";
import { yearsOf } from "./changing/plans.js";
import { type Engine, type RunEnd, runLattice } from "./lattice/run-lattice.js";
import type { Parameters } from "./parameters.js";
import type { Plan } from "./plan.js";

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
  const end = runLattice(year, plan.start(context), steps, {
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
