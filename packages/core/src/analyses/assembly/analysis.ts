import type { Analysis, Cell, Subject } from "../analysis.js";
import { namesIn } from "./assemble.js";
import { assemblyChart } from "./chart.js";
import { graphOfRun } from "./graph-of-run.js";
import { assemblyLimits, requireFewSpecies } from "./limits.js";
import { positionsIn } from "./species-set.js";
import { isEndState } from "./verdict.js";
import { assemblyRemarks } from "./words.js";

const SAMPLED_SETS = 200;

/** Builds the graph ahead of the runs only if a sample of the sets suggests that it nears a limit. */
function requireModestGraph(subject: Omit<Subject, "answers">): void {
  const { simulation, context } = subject;
  const { length } = simulation.species;
  const communities = simulation.communities?.(context);
  if (communities) requireFewSpecies(communities, length);
  if (!communities?.equilibrium || 3 ** length <= assemblyLimits.transitions) return;
  const random = context.random("sets of species");
  let share = 0;
  for (let k = 0; k < SAMPLED_SETS; k++)
    if (communities.equilibrium(positionsIn(random.below(2 ** length)))) share += 1 / SAMPLED_SETS;
  const nearsLimit =
    share * 2 ** length > assemblyLimits.communities / 2 ||
    share ** 2 * 3 ** length > assemblyLimits.transitions / 10;
  if (nearsLimit) graphOfRun(subject);
}

function* transitionRows(successors: readonly Int32Array[]): Iterable<Cell[]> {
  for (const [from, targets] of successors.entries())
    for (const to of targets) yield [from + 1, to + 1];
}

/** Who ends up together, and does the order of arrival matter? */
export const assembly: Analysis = {
  name: "assembly",
  needs: ["assembly"],
  tables: {
    communities: ["community", "members", "invaders", "richness", "stable", "end_state"],
    transitions: ["from", "to"],
  },
  runColumns: ["communities", "transitions", "end_states", "assembly_verdict"],
  check: requireModestGraph,
  measure(subject) {
    const { species } = subject.simulation;
    const graph = graphOfRun(subject);
    const { vertices, successors, everyone } = graph;
    const communities = vertices.map((vertex, k) => {
      const [members, invaders] = [vertex.members, vertex.invaders].map((set) =>
        namesIn(set, species),
      );
      return [
        k + 1,
        members.join(";"),
        invaders.join(";"),
        members.length,
        !vertex.unstable,
        isEndState(vertex, everyone),
      ];
    });
    const transitions = successors.reduce((sum, { length }) => sum + length, 0);
    const ends = vertices.filter((vertex) => isEndState(vertex, everyone));
    return () => ({
      rows: { communities, transitions: transitionRows(successors) },
      runCells: [vertices.length, transitions, ends.length, graph.verdict],
      remarks: assemblyRemarks(graph, species),
    });
  },
  charts: assemblyChart,
};
