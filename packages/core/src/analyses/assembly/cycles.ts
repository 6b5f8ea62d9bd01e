import { bestWorstCase } from "../../numerics/best-worst-case.js";
import type { Vertex } from "./find-communities.js";
import { isWithin, positionsIn, type SpeciesSet } from "./species-set.js";

/** Communities that replace each other in turn, and that no transition leaves. */
export interface Trap {
  species: SpeciesSet;
  /** Those of them that belong to each of its communities, and so take no turns. */
  steady: SpeciesSet;
  pull: "attracts" | "neutral" | "repels" | "unknown";
}

/** A margin below this share of the largest rate is rounding error. */
const NO_MARGIN = 1e-7;

/** The rates of `species` at each community, as shares of the largest. */
function scaledRates(vertices: readonly Vertex[], species: SpeciesSet): number[][] {
  const positions = positionsIn(species);
  const rows = vertices.map(({ rates }) => positions.map((s) => rates[s]));
  // A rate of −∞ belongs to a species that leaves no offspring; any finite stand-in keeps its sign.
  const largest =
    rows
      .flat()
      .reduce((most, rate) => (Number.isFinite(rate) ? Math.max(most, Math.abs(rate)) : most), 0) ||
    1;
  return rows.map((row) => row.map((rate) => Math.max(-1e6, Math.min(1e6, rate / largest))));
}

/** The sign of the best that weights on `species` can make the least weighted rate, times `direction`. */
export function marginSign(
  vertices: readonly Vertex[],
  species: SpeciesSet,
  direction: 1 | -1,
): number {
  const rows = scaledRates(vertices, species).map((row) => row.map((rate) => direction * rate));
  if (rows.some((row) => row.some(Number.isNaN))) return NaN;
  const margin = bestWorstCase(rows);
  return Math.abs(margin) < NO_MARGIN ? 0 : Math.sign(margin);
}

function pullOf(cycle: readonly Vertex[], species: SpeciesSet, everyone: SpeciesSet): Trap["pull"] {
  if (cycle.some(({ repelled }) => (species | repelled) !== everyone)) return "unknown";
  const [growth, decline] = ([1, -1] as const).map((direction) =>
    marginSign(cycle, species, direction),
  );
  if (growth > 0) return "repels";
  if (decline > 0) return "attracts";
  return growth === 0 && decline === 0 ? "neutral" : "unknown";
}

/** A weighted product of abundances grows, shrinks or is conserved near the cycle (Hofbauer 1994). */
export function trapOf(cycle: readonly Vertex[], everyone: SpeciesSet): Trap {
  const species = cycle.reduce((set, { members }) => set | members, 0);
  const steady = cycle.reduce((set, { members }) => set & members, everyone);
  return { species, steady, pull: pullOf(cycle, species, everyone) };
}

/**
 * Whether a weighted product of the abundances of `species` falls at no community, and rises at each
 * that holds another species. It cannot rise for ever, so in the long run those others are lost.
 */
export function outlastOthers(vertices: readonly Vertex[], species: SpeciesSet): boolean {
  // Where no rise is needed, the rates are stretched and lifted, so that 0 passes and a fall does not.
  const [lift, stretch] = [1e-4, 1e4];
  const rows = scaledRates(vertices, species).map((row, k) =>
    isWithin(vertices[k].members, species) ? row.map((rate) => stretch * rate + lift) : row,
  );
  return species !== 0 && bestWorstCase(rows) > lift / 2;
}
