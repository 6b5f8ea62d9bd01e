import { slicesOf } from "../../drawing/slices.js";
import type { StudyChart, StudyView } from "../../drawing/study-view.js";
import type { GraphPanel } from "../../figures/chart.js";
import type { Row } from "../../figures/figure.js";
import { count } from "../wording.js";

const MOST_DRAWN_WHOLE = 24;
const MOST_PATHS = 12;
const MOST_GRAPHS = 6;
const [END, STABLE, UNSTABLE] = ["End state", "Not an end state", "(unstable)"];

interface Community {
  row: Row;
  members: string[];
  invaders: string[];
}

const split = (cell: Row[string]): string[] => (cell === "" ? [] : String(cell).split(";"));
const gained = (from: Community, to: Community): string[] =>
  to.members.filter((name) => !from.members.includes(name));

/** Whether one arrival turns `from` into `to`, with or without losses. */
function followsOneArrival(from: Community, to: Community): boolean {
  if (to.members.length > from.members.length + 1) return false;
  const arrivals = gained(from, to);
  return (
    arrivals.length === 1 &&
    from.invaders.includes(arrivals[0]) &&
    !to.invaders.some((name) => from.members.includes(name))
  );
}

/** The communities on a shortest path from the empty one to each goal, and the goals themselves. */
function pathsTo(goals: readonly Community[], communities: readonly Community[]): Community[] {
  const cameFrom = new Map<Community, Community | undefined>([[communities[0], undefined]]);
  const kept = new Set([communities[0], ...goals]);
  let unvisited = communities.slice(1).filter(({ row }) => row.stable);
  for (const from of cameFrom.keys()) {
    unvisited = unvisited.filter((to) => !(followsOneArrival(from, to) && cameFrom.set(to, from)));
    if (goals.every((goal) => cameFrom.has(goal))) break;
  }
  for (const goal of goals)
    for (let at = cameFrom.get(goal); at; at = cameFrom.get(at)) kept.add(at);
  return communities.filter((community) => kept.has(community));
}

/** With no end state to aim for: follows the first invader until a community comes round again. */
function walkToCycle(communities: readonly Community[]): Community[] {
  const walked = new Set<Community>();
  for (let at: Community | undefined = communities[0]; at && !walked.has(at);) {
    const from: Community = at;
    walked.add(from);
    at = communities.findLast((to) => to.row.stable && followsOneArrival(from, to));
  }
  return communities.filter((community) => walked.has(community));
}

/** The graph of the first run among `rows`, and a sentence on what it leaves out. */
function graphOf(
  title: string,
  ofPoint: readonly Row[],
  allTransitions: readonly Row[],
): { panel: GraphPanel; part: string } {
  const ofFirstRun = (some: readonly Row[]): Row[] =>
    some.filter(({ run }) => run === ofPoint[0].run);
  const rows = ofFirstRun(ofPoint);
  const all = rows.map((row): Community => ({
    row,
    members: split(row.members),
    invaders: split(row.invaders),
  }));
  const ends = all.filter(({ row }) => row.end_state);
  const whole = all.length <= MOST_DRAWN_WHOLE;
  const drawn = whole
    ? all
    : ends.length > 0
      ? pathsTo(ends.slice(0, MOST_PATHS), all)
      : walkToCycle(all);

  // A tie looks like a transition in communities.csv, so transitions.csv decides, as far as it was read.
  const transitions = ofFirstRun(allTransitions);
  const listed = new Set(transitions.map(({ from, to }) => `${from} ${to}`));
  const isListed = ({ row: from }: Community, { row: to }: Community): boolean =>
    listed.has(`${from.community} ${to.community}`) ||
    (!whole && from.community >= (transitions.at(-1)?.from ?? 0));
  const panel: GraphPanel = {
    kind: "graph",
    title,
    level: "species",
    nodes: drawn.map(({ row, members }) => ({
      label: members.join(" + ") || "empty",
      level: members.length,
      group: row.end_state ? END : row.stable ? STABLE : UNSTABLE,
    })),
    arrows: drawn.flatMap((from, a) =>
      drawn.flatMap((to, b): [number, number][] =>
        from.row.stable && followsOneArrival(from, to) && isListed(from, to) ? [[a, b]] : [],
      ),
    ),
  };
  const part = whole
    ? ""
    : ` Of ${count(all.length)} communities, only ${ends.length === 0 ? "one sequence of arrivals is" : `a shortest path to ${ends.length > MOST_PATHS ? `${MOST_PATHS} of the ${count(ends.length)} end states` : "each end state"} is`} drawn.`;
  return { panel, part: part && title ? `${part.slice(0, -1)} for ${title}.` : part };
}

export function assemblyChart({
  axes,
  tables: { communities = [], transitions = [] },
}: StudyView): StudyChart[] {
  const { slices, omission } = slicesOf(communities, axes, MOST_GRAPHS);
  if (slices.length === 0) return [];
  const graphs = slices.map(([title, rows]) => graphOf(title, rows, transitions));
  const replicated = communities.some(({ replicate }) => Number(replicate) > 1);
  return [
    {
      name: "assembly",
      title: "Who ends up together?",
      caption: `Each box is a set of species with an equilibrium${replicated ? ", in the first replicate" : ""}. An arrow is the arrival of one species in a stable community; transitions.csv has the other transitions too.${graphs.map(({ part }) => part).join("")}${omission}`,
      groups: [STABLE, END, UNSTABLE],
      columns: graphs.every(({ panel }) => panel.nodes.length <= 8) ? 2 : 1,
      panels: graphs.map(({ panel }) => panel),
    },
  ];
}
