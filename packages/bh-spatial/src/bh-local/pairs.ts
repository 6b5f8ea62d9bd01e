import { listNames, type Pair } from "@coexist/core";
import { type Community, lifetimeSeeds } from "./community.js";
import { type LocalOptions, readOptions } from "./options.js";

const UNDEFINED = "niche and fitness differences are NA for pairs";

/** From the two invasion criteria, ratio < 1/ρ and ratio > ρ. Equality is allowed its rounding. */
function outcomeOf(overlap: number, ratio: number): Pair["outcome"] {
  const [species, competitor] = [1 / (overlap * ratio), ratio / overlap].map((margin) =>
    Math.abs(margin - 1) < 1e-12 ? 0 : Math.sign(margin - 1),
  );
  if (species !== competitor) return species > competitor ? "species wins" : "competitor wins";
  return species > 0 ? "coexistence" : species < 0 ? "priority effect" : "neutral";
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
  const kinds = { "negative (facilitation)": -1, zero: 0 };
  for (const [kind, sign] of Object.entries(kinds)) {
    const effects = alpha.flatMap((row, i) =>
      row.flatMap((cell, j) => (Math.sign(cell) === sign ? `${names[j]} on ${names[i]}` : [])),
    );
    if (effects.length === 0) continue;
    warn(
      `${UNDEFINED} in which a coefficient is ${kind}, since they are roots of ratios of positive coefficients: see the effects ${listNames(effects)}; the invasion analysis still applies`,
    );
  }
}

/** Niche and fitness differences of each ordered pair (Godoy and Levine 2014), by mean coefficients. */
export function pairsOf(
  { names, species, competition }: Community,
  warn: (message: string) => void,
): Pair[] {
  if (names.length < 2) {
    warn("niche and fitness differences need at least two species");
    return [];
  }
  const all = [...names.keys()];
  const eta = species.map(lifetimeSeeds);
  const alpha = all.map((i) => all.map((j) => competition.meanCoefficient(i, j)));
  explainGaps(names, eta, alpha, warn);
  if (competition.varies) {
    warn(
      "niche and fitness differences use mean coefficients; the invasion analysis also counts the variation among individuals, and may give another outcome",
    );
  }
  const pair = (i: number, j: number): Pair => {
    const [ii, ij, ji, jj] = [alpha[i][i], alpha[i][j], alpha[j][i], alpha[j][j]];
    const defined = Math.min(ii, ij, ji, jj, eta[i] - 1, eta[j] - 1) > 0;
    const overlap = defined ? Math.sqrt(ij / jj) * Math.sqrt(ji / ii) : NaN;
    const ratio = defined ? ((eta[j] - 1) / (eta[i] - 1)) * Math.sqrt((ij / ji) * (ii / jj)) : NaN;
    return {
      species: i,
      competitor: j,
      nicheDifference: 1 - overlap,
      fitnessRatio: ratio,
      outcome: defined ? outcomeOf(overlap, ratio) : undefined,
    };
  };
  return all.flatMap((i) => all.filter((j) => j !== i).map((j) => pair(i, j)));
}

/** Niche and fitness differences of each ordered pair, by mean coefficients. `warn` hears of gaps. */
export function localPairs(options: LocalOptions): Pair[] {
  const { community, context } = readOptions(options);
  return pairsOf(community, context.warn);
}
