import { recordRun, type RunContext, type SimulationResult } from "@coexist/core";
import { runCommunity, type RunSettings } from "./dynamics/run-community.js";
import { readOptions, type TournamentOptions } from "./options.js";
import type { Plan } from "./plan-community.js";
import type { Tournament } from "./tournaments/tournament.js";

/** A run of `tournament-metapop`. Abundance is the share of all sites that a species holds. */
export interface TournamentResult extends SimulationResult {
  /** The least abundance during the second half of the run, which decides `persists`. */
  lowest: number[];
  /** The chances that the run met: the row's species against the column's. */
  tournament: number[][];
}

export function runPlan(
  { drawCommunity, integration, initial }: Plan,
  rules: Pick<RunSettings, "duration" | "threshold" | "removeBelowThreshold">,
  context: RunContext,
): Pick<TournamentResult, "abundance" | "persists" | "lowest"> & {
  fluctuation: number;
  tournament: Tournament;
} {
  const community = drawCommunity(context);
  const { observer, warn } = context;
  const { duration, threshold, removeBelowThreshold } = rules;
  const settings = {
    ...integration(context),
    duration,
    threshold,
    removeBelowThreshold,
    observer,
    warn,
  };
  const { occupancy, ...end } = runCommunity(community, initial, settings);
  return { abundance: occupancy, ...end, tournament: community.tournament };
}

/** Runs species that colonize empty sites and contest occupied ones (Li et al. 2020, equations 1 and 4). */
export function simulateTournament(options: TournamentOptions): TournamentResult {
  const { plan, ...call } = readOptions(options);
  const course = { species: plan.names, duration: call.params.duration };
  const [result, end] = recordRun(call, course, (run) => runPlan(plan, call.params, run));
  return { ...result, lowest: end.lowest, tournament: end.tournament.map((row) => [...row]) };
}
