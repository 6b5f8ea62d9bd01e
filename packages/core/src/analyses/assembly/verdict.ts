import stronglyConnected from "strongly-connected-components";
import { marginSign, outlastOthers, type Trap, trapOf } from "./cycles.js";
import type { Census, Vertex } from "./find-communities.js";
import { isWithin, positionsIn, type SpeciesSet } from "./species-set.js";
import { findTransitions } from "./transitions.js";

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

export interface Judgement {
  verdict: AssemblyVerdict;
  traps: Trap[];
  cyclic: boolean;
  /** Why it is undecided. */
  obstacle?: "tie" | "undefined" | "unresolved" | "missing" | "hidden" | "cycles" | "unstable";
}

export const isEndState = (
  { members, repelled, unstable }: Vertex,
  everyone: SpeciesSet,
): boolean => (members | repelled) === everyone && !unstable;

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

/** Whether the members of a community, left to themselves, lose none of their number. */
function holdTogether(graph: InvasionGraph, species: SpeciesSet): boolean {
  const vertices = graph.vertices
    .filter(({ members }) => isWithin(members, species))
    .map((one) => ({ ...one, invaders: one.invaders & species, repelled: one.repelled & species }));
  const successors = findTransitions(vertices, positionsIn(graph.everyone).length);
  const { verdict } = judge({ ...graph, vertices, successors, everyone: species, unresolved: [] });
  return verdict === "permanent" || verdict === "neutral cycle";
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
  if (!exact && unresolved.some((set) => set !== everyone)) return undecided("unresolved");
  if (unknown) return undecided("undefined");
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
  const end = ends.length === 1 ? ends[0].members : everyone;
  if (end !== everyone && traps.every(leadsOn)) return say("exclusion");
  if (end !== everyone && outlastOthers(vertices, end) && holdTogether(graph, end))
    return say("exclusion");
  return undecided(cyclic ? "cycles" : "unstable");
}
