import {
  InputError,
  type Invasion,
  limits,
  type Observer,
  parseInput,
  randomStream,
  requireWithin,
} from "@coexist/core";
import * as z from "zod";
import type { Community } from "./dynamics/community.js";
import { type RunOptions, simulate, type TournamentResult } from "./dynamics/simulate.js";
import { invasionRates } from "./invasion.js";
import { settingsShape } from "./parameters.js";
import { initialOccupancies, requireSteppable } from "./requirements.js";
import { checkedTournament, type ContestMatrix } from "./tournament-functions.js";
import { defaultNames } from "./tournaments/schema.js";

/** A community. A species' value is one number for all, or a list in the order of the tournament. */
export interface TournamentOptions {
  /** The chance that the row's species beats the column's (H). Each pair sums to 1. */
  tournament: ContestMatrix;
  /** Colonizers sent out by an occupied site in a unit of time (c). */
  colonization: number | readonly number[];
  /** The rate at which an occupied site falls empty (e). */
  mortality: number | readonly number[];
  /** Shares of all sites at the start. Default: half the habitat, shared equally. */
  initial?: number | readonly number[];
  /** The share of sites that no species can use (U), from 0 to 1. Default 0. */
  habitatLoss?: number;
  /** Default `pairwise` (equation 1); `higher-order` is equation 4. */
  interactions?: "pairwise" | "higher-order";
  /** The most that the environment changes per-capita growth (Ω), from 0 to 1. Default 0. */
  noise?: number;
  /** Seeds the noise. Default 1. */
  seed?: number;
  /** In the time unit of the rates. Default 20,000. */
  duration?: number;
  /** A species persists if it stays above this during the second half of the run. Default 1e-4. */
  threshold?: number;
  /** The error allowed in a log occupancy in one step, from 1e-10 to 1e-4. Default 1e-6. */
  tolerance?: number;
}

const perSpecies = z.union([z.number().min(0), z.array(z.number().min(0))]);
const optionsSchema = z.strictObject({
  ...settingsShape,
  tournament: z.custom<ContestMatrix>(),
  colonization: perSpecies,
  mortality: perSpecies,
  initial: perSpecies.optional(),
  seed: z.number().default(1),
});

function prepare(options: TournamentOptions): [Community, number[], RunOptions] {
  const parsed = parseInput(optionsSchema, options);
  const { duration, habitatLoss, interactions, threshold, tolerance, seed } = parsed;
  const tournament = checkedTournament(parsed.tournament);
  const names = defaultNames(tournament.length);
  const listOf = <Value>(value: Value | Value[], key: string): Value[] => {
    if (!Array.isArray(value)) return names.map(() => value);
    if (value.length === names.length) return value;
    throw new InputError(
      `has ${value.length} values for ${names.length} species; give one for each, or one number`,
      [key],
    );
  };
  const [colonization, mortality, noise] = (["colonization", "mortality", "noise"] as const).map(
    (key) => {
      const rates = listOf(parsed[key], key);
      requireSteppable(Math.max(...rates), duration, [key]);
      return rates;
    },
  );
  return [
    { tournament, colonization, mortality, noise, habitatLoss, interactions },
    initialOccupancies(listOf(parsed.initial, "initial"), habitatLoss, ["initial"]),
    { duration, threshold, tolerance, noiseOf: (k) => randomStream(seed, 1, `noise/${names[k]}`) },
  ];
}

/**
 * Runs species that colonize empty sites and contest occupied ones. An `observer` is shown their
 * occupancies along the way. Equations 1 and 4 of Li et al. (2020).
 */
export function simulateTournament(
  options: TournamentOptions,
  observer?: Observer,
): TournamentResult {
  const [community, initial, run] = prepare(options);
  if (observer) {
    const path = ["observer", "every"];
    const every = parseInput(z.number().positive(), observer.every, path);
    requireWithin(Math.ceil(run.duration / every), limits.steps, "observations", path);
  }
  return simulate(community, initial, { ...run, observer });
}

/**
 * Each species' per-capita growth when rare, as a time average among the settled others. It has a
 * standard error unless they rest at a fixed point, and is NaN if they do not settle. `duration`
 * and `threshold` play no part.
 */
export function tournamentInvasion(options: TournamentOptions): Invasion[] {
  return invasionRates(...prepare(options));
}
