import { listed, MOST_NAMED } from "../wording.js";
import { namesIn } from "./assemble.js";
import type { JudgedGraph } from "./graph-of-run.js";
import type { SpeciesSet } from "./species-set.js";
import { isEndState, type Judgement } from "./verdict.js";

const obstacles: Record<NonNullable<Judgement["obstacle"]>, string> = {
  tie: "some species are tied, so that a growth rate cannot be told from zero",
  undefined:
    "a growth rate has no value in some community, as when facilitation gives an invader seeds without bound",
  unresolved: "some sets of species do not settle",
  missing:
    "an invasion leads to no equilibrium, as when species help each other to grow without bound",
  hidden: "every community that was found can be invaded, but an unstable one was missed",
  cycles: "communities replace each other in a cycle, and no criterion tells where that ends",
  unstable:
    "a community that nobody can invade is unstable in itself, so the outcome may be an oscillation or hang on the start",
};

function outcomeOf(graph: JudgedGraph, names: readonly string[]): string {
  const { verdict, vertices, everyone, traps, cyclic, obstacle } = graph;
  const list = (set: SpeciesSet): string => listed(namesIn(set, names), 2 * MOST_NAMED);
  const ends = vertices
    .filter((vertex) => isEndState(vertex, everyone))
    .map(({ members }) => members);
  const cycles = traps.filter(({ pull }) => pull === "attracts");
  const beside = (steady: SpeciesSet): string => (steady ? ` beside ${list(steady)}` : "");
  switch (verdict) {
    case "permanent":
      if (names.length === 1) return `${names[0]} establishes and stays`;
      return `${names.length === 2 ? "both" : `all ${names.length}`} species coexist for good, whatever the order of arrival${ends.length === 0 ? "; their abundances keep oscillating" : ""}`;
    case "exclusion": {
      const [end] = ends;
      if (end === 0) return "no species can establish";
      const state = `${list(end)} ${end & (end - 1) ? "together" : "alone"}, which ${list(everyone & ~end)} cannot invade`;
      return cyclic
        ? `the one end state is ${state}; on the way, some orders of arrival lead into a cycle of replacements`
        : `any order of arrival ends with ${state}`;
    }
    case "alternative states": {
      const states = [
        ...ends.map((end) => namesIn(end, names).join(" + ") || "no species"),
        ...cycles.map(
          ({ species, steady }) =>
            `a cycle of ${namesIn(species & ~steady, names).join(" + ")}${beside(steady)}`,
        ),
      ];
      return `the order of arrival matters; it can end with ${listed(states, MOST_NAMED, "disjunction")}`;
    }
    case "heteroclinic cycle": {
      const [{ species, steady }] = cycles;
      return `there is no end state; ${list(species & ~steady)} replace each other in ever wider swings${beside(steady)}, until chance removes one`;
    }
    case "neutral cycle": {
      const steady = traps.reduce((set, trap) => set & trap.steady, everyone);
      return `${list(everyone & ~steady)} cycle${beside(steady)} with swings that the start sets, and nothing pulls them back from a disturbance`;
    }
    case "undecided":
      return `undecided, because ${obstacles[obstacle ?? "cycles"]}`;
  }
}

/** Who ends up together, and whether the order of arrival matters. */
export function assemblyRemarks(graph: JudgedGraph, names: readonly string[]): string[] {
  const method =
    "Communities were found by settling each set of species, so unstable ones may have been missed";
  return [`Assembly: ${outcomeOf(graph, names)}`, ...(graph.exact ? [] : [method])];
}
