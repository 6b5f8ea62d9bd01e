import type { RunContext } from "@coexist/core";
import { UNSTABLE_END } from "@coexist/core/internal";
import { endsUnstable } from "./analysis/stability.js";
import type { Landscape } from "./landscape/landscape.js";
import { type Engine, type RunEnd, runLattice } from "./lattice/run-lattice.js";
import type { Parameters } from "./parameters.js";
import type { Plan } from "./plan.js";

/** One replicate, and who persists in it. */
export function runPlan(
  plan: Plan,
  { steps, threshold, individuals, engine }: Parameters & { engine?: Engine },
  context: RunContext,
): RunEnd & { persists: boolean[]; landscape: Landscape } {
  const year = plan.year(context);
  const streams = individuals
    ? plan.names.map((name) => context.random(`seeds of ${name}`))
    : undefined;
  const end = runLattice(year, plan.start(context), steps, {
    observer: context.observer,
    engine,
    streams,
  });
  const persists = end.abundance.map((mean) => mean > (individuals ? 0 : threshold));
  if (!individuals && endsUnstable(year, end, persists)) {
    context.warn(UNSTABLE_END);
  }
  return { ...end, persists, landscape: year.landscape };
}
