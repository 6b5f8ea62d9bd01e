import stronglyConnected from "strongly-connected-components";
import { bestWorstCase } from "../../numerics/best-worst-case.js";
import type { Census, Vertex } from "./find-communities.js";
import { isWithin, positionsIn, type SpeciesSet } from "./species-set.js";

export type AssemblyVerdict =
  | "permanent"
  | "exclusion"
  | "alternative states"
  | "heteroclinic cycle"
  | "neutral cycle"
  | "undecided";

export interface InvasionGraph extends Census {
  everyone: SpeciesSet;
  /** For each vertex, the positions of those that it can become. */
  successors: Int32Array[];
  /** False if communities were found by settling, which misses the unstable ones. */
  exact: boolean;
}

/** Communities that replace each other in turn, and that no transition leaves. */
export interface Trap {
  species: SpeciesSet;
  pull: "attracts" | "neutral" | "repels" | "unknown";
}

export interface Judgement {
  verdict: AssemblyVerdict;
  traps: Trap[];
  cyclic: boolean;
  /** Why it is undecided. */
  obstacle?: "tie" | "unresolved" | "missing" | "hidden" | "cycles" | "unstable";
}

/** A margin below this share of the largest rate is rounding error. */
const NO_MARGIN = 1e-7;

export const isEndState = (
  { members, repelled, unstable }: Vertex,
  everyone: SpeciesSet,
): boolean => (members | repelled) === everyone && !unstable;

/** The sign of the best that weights on `species` can make the least weighted rate, times `direction`. */
function marginSign(vertices: readonly Vertex[], species: SpeciesSet, direction: 1 | -1): number {
  const positions = positionsIn(species);
  const rows = vertices.map(({ rates }) => positions.map((s) => direction * rates[s]));
  if (rows.some((row) => row.some(Number.isNaN))) return NaN;
  // A rate of −∞ belongs to a species that leaves no offspring; any finite stand-in keeps its sign.
  const largest =
    rows
      .flat()
      .reduce((most, rate) => (Number.isFinite(rate) ? Math.max(most, Math.abs(rate)) : most), 0) ||
    1;
  const margin = bestWorstCase(
    rows.map((row) => row.map((rate) => Math.max(-1e6, Math.min(1e6, rate / largest)))),
  );
  return Math.abs(margin) < NO_MARGIN ? 0 : Math.sign(margin);
}

/** A weighted product of abundances grows, shrinks or is conserved near the cycle (Hofbauer 1994). */
function trapOf(cycle: readonly Vertex[], everyone: SpeciesSet): Trap {
  const species = cycle.reduce((set, { members }) => set | members, 0);
  if (cycle.some(({ repelled }) => (species | repelled) !== everyone))
    return { species, pull: "unknown" };
  const [growth, decline] = ([1, -1] as const).map((direction) =>
    marginSign(cycle, species, direction),
  );
  if (growth > 0) return { species, pull: "repels" };
  if (decline > 0) return { species, pull: "attracts" };
  return { species, pull: growth === 0 && decline === 0 ? "neutral" : "unknown" };
}

/** Two communities that resist each other have an unstable one between them, which settling misses. */
function hidesSaddle({ vertices, everyone }: InvasionGraph): boolean {
  const resists = (a: Vertex, b: Vertex): boolean => isWithin(b.members, a.members | a.repelled);
  return vertices.some((a, k) =>
    vertices
      .slice(0, k)
      .some((b) => (a.members | b.members) !== everyone && resists(a, b) && resists(b, a)),
  );
}

/** Without cycles each invasion ends in a community, unless abundances grow without bound. */
function leadsNowhere({ vertices, successors }: InvasionGraph): boolean {
  return vertices.some(({ members, invaders, unstable }, from) => {
    let placed = 0;
    for (const to of successors[from]) {
      const gained = vertices[to].members & ~members;
      if ((gained & (gained - 1)) === 0) placed |= gained || invaders;
    }
    return !unstable && !isWithin(invaders, placed);
  });
}

/** Reads the graph as Hofbauer and Schreiber (2022) do, and says `undecided` where they would not. */
export function judge(graph: InvasionGraph): Judgement {
  const { vertices, successors, everyone, unresolved, exact } = graph;
  const { components, adjacencyList } = stronglyConnected(successors);
  const cyclic = components.some(({ length }) => length > 1);
  const traps = components
    .filter(({ length }, k) => length > 1 && adjacencyList[k].length === 0)
    .map((component) =>
      trapOf(
        component.map((position) => vertices[position]),
        everyone,
      ),
    );
  const say = (verdict: AssemblyVerdict): Judgement => ({ verdict, traps, cyclic });
  const undecided = (obstacle: Judgement["obstacle"]): Judgement => ({
    ...say("undecided"),
    obstacle,
  });

  const ends = vertices.filter((vertex) => isEndState(vertex, everyone));
  const attracting = traps.filter(({ pull }) => pull === "attracts");
  if (ends.length + attracting.length > 1) return say("alternative states");
  if (attracting.length === 1) return say("heteroclinic cycle");

  const proper = vertices.filter(({ members }) => members !== everyone);
  const tied = proper.some(
    ({ members, invaders, repelled }) => (members | invaders | repelled) !== everyone,
  );
  const unknown = proper.some(({ rates }) => rates.some(Number.isNaN));
  if (unknown || (!exact && unresolved.some((set) => set !== everyone)))
    return undecided("unresolved");
  const doubtful = tied || unresolved.some((set) => set !== everyone);
  if (!cyclic && !doubtful && leadsNowhere(graph)) return undecided("missing");

  if (proper.every(({ invaders }) => invaders !== 0)) {
    if (!exact && hidesSaddle(graph)) return undecided("hidden");
    const whole = proper.length < vertices.length || (!exact && unresolved.length > 0);
    if (whole && ((!cyclic && !doubtful) || marginSign(proper, everyone, 1) > 0))
      return say("permanent");
    if (traps.some(({ pull, species }) => pull === "neutral" && species === everyone))
      return say("neutral cycle");
  }
  if (doubtful || (exact && unresolved.length > 0)) return undecided("tie");
  const leadsOn = ({ pull, species }: Trap): boolean =>
    pull !== "unknown" && ends.some(({ members }) => members === species);
  if (ends.length === 1 && ends[0].members !== everyone && traps.every(leadsOn))
    return say("exclusion");
  return undecided(cyclic ? "cycles" : "unstable");
}
