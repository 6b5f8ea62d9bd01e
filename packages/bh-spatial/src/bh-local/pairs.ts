import { listNames, type Pair } from "@coexist/core";
import { refusalsUnderYears } from "../years/refusals.js";
import { constantYears } from "../years/years.js";
import { type Community, lifetimeSeeds } from "./community.js";
import { type LocalOptions, readSteadyOptions } from "./options.js";
import { settle } from "./residents/settle.js";

const UNDEFINED = "niche and fitness differences are NA for pairs";

/** From whether each can invade the other: 1 if so, −1 if not, 0 for a tie, NaN if unknown. */
function outcomeOf(species: number, competitor: number): Pair["outcome"] {
  if (Number.isNaN(species + competitor)) return undefined;
  if (species !== competitor) return species > competitor ? "species wins" : "competitor wins";
  return species > 0 ? "coexistence" : species < 0 ? "priority effect" : "neutral";
}

const signOf = (margin: number, rounding: number): number =>
  Math.abs(margin) < rounding ? 0 : Math.sign(margin);

/**
 * Whether one species invades another. `byMeans` is the answer of the closed form, which holds
 * unless individuals vary or the resident never rests.
 */
function invasionTest(
  community: Community,
  warn: (message: string) => void,
): (invader: number, resident: number, byMeans: number) => number {
  const { varies, curves } = community.competition;
  let told = false;
  return (invader, resident, byMeans) => {
    const onlyMeansMatter = community.isLogLinear(invader) && community.isLogLinear(resident);
    if (onlyMeansMatter || !(varies || curves[resident].overcompensates)) return byMeans;
    const residents = settle(constantYears(community), [resident]);
    if (!varies && residents.orbit?.length === 1) return byMeans;
    if (!told)
      warn(
        varies
          ? "niche and fitness differences use mean coefficients; the outcome is decided by mutual invasion, which also counts the variation among individuals"
          : "niche and fitness differences suppose an equilibrium; where a species cycles by itself, the outcome is decided by mutual invasion over the cycle, and is NA if that is too close to call",
      );
    told = true;
    const { growthRate, standardError = 0 } = residents.growthWhenRare(invader);
    return Math.abs(growthRate) < 2 * standardError ? NaN : signOf(growthRate, 1e-10);
  };
}

function explainGaps(
  names: string[],
  eta: number[],
  alpha: number[][],
  warn: (message: string) => void,
): void {
  const failing = names.filter((_, i) => eta[i] <= 1);
  if (failing.length > 0) {
    warn(
      `${UNDEFINED} with ${listNames(failing)}: a seed does not replace itself even without competitors (η ≤ 1)`,
    );
  }
  const effectsWhere = (holds: (cell: number) => boolean): string[] =>
    alpha.flatMap((row, i) =>
      row.flatMap((cell, j) => (holds(cell) ? `${names[j]} on ${names[i]}` : [])),
    );
  const unknown = effectsWhere(Number.isNaN);
  if (unknown.length > 0) {
    warn(
      `${UNDEFINED} that need an empty cell of competition: to get them, fill in the effects ${listNames(unknown)}`,
    );
  }
  const kinds = { "negative (facilitation)": -1, zero: 0 };
  for (const [kind, sign] of Object.entries(kinds)) {
    const effects = effectsWhere((cell) => Math.sign(cell) === sign);
    if (effects.length === 0) continue;
    warn(
      `${UNDEFINED} in which a coefficient is ${kind}, since they are roots of ratios of positive coefficients: see the effects ${listNames(effects)}; the invasion analysis still applies`,
    );
  }
}

/** Niche and fitness differences of each ordered pair (Godoy and Levine 2014), by mean coefficients. */
export function pairsOf(community: Community, warn: (message: string) => void): Pair[] {
  const { names, species, competition } = community;
  if (names.length < 2) {
    warn("niche and fitness differences need at least two species");
    return [];
  }
  const all = [...names.keys()];
  const eta = species.map(lifetimeSeeds);
  const alpha = all.map((i) => all.map((j) => competition.meanCoefficient(i, j)));
  explainGaps(names, eta, alpha, warn);
  const tolerance = all.map((i) => community.tolerance(i));
  const invades = invasionTest(community, warn);
  const pair = (i: number, j: number): Pair => {
    const [ii, ij, ji, jj] = [alpha[i][i], alpha[i][j], alpha[j][i], alpha[j][j]];
    const defined = Math.min(ii, ij, ji, jj, eta[i] - 1, eta[j] - 1) > 0;
    const overlap = defined ? Math.sqrt(ij / jj) * Math.sqrt(ji / ii) : NaN;
    const ratio = defined ? (tolerance[j] / tolerance[i]) * Math.sqrt((ij / ji) * (ii / jj)) : NaN;
    return {
      species: i,
      competitor: j,
      nicheDifference: 1 - overlap,
      fitnessRatio: ratio,
      // The two invasion criteria are ratio < 1/ρ and ratio > ρ.
      outcome: defined
        ? outcomeOf(
            invades(i, j, signOf(1 / (overlap * ratio) - 1, 1e-12)),
            invades(j, i, signOf(ratio / overlap - 1, 1e-12)),
          )
        : undefined,
    };
  };
  return all.flatMap((i) => all.filter((j) => j !== i).map((j) => pair(i, j)));
}

/** Niche and fitness differences of each ordered pair, by mean coefficients. `warn` hears of gaps. */
export function localPairs(options: LocalOptions): Pair[] {
  const { community, context } = readSteadyOptions(options, refusalsUnderYears.pairs);
  return pairsOf(community, context.warn);
}
