import {
  formatEstimate,
  groupRows,
  type Outcome,
  type Outcomes,
  type PhasePanel,
  type Verdict,
} from "@coexist/core/figures";
import { allOf, exceeds, inEach } from "@coexist/core/internal";
import { coexists, type Contest, contestsOf, isAlone, meanOver, shareOf } from "./measures.js";
import { pathsOf, type Plane } from "./scenarios.js";

/** Who persists in at least half of the replicates, over two swept paths with their titles. */
export function phasesOver(
  title: string,
  outcome: Outcome,
  axes: Record<string, string>,
): PhasePanel {
  const [x, y] = Object.keys(axes);
  const cells = groupRows(outcome.table("summary"), x, y).map((rows) => {
    const left = rows
      .filter(({ persistence }) => Number(persistence) >= 0.5)
      .map(({ species }) => species);
    return { x: Number(rows[0][x]), y: Number(rows[0][y]), value: left.join(" + ") || "none" };
  });
  return {
    kind: "phases",
    title,
    x: { title: axes[x] },
    y: { title: axes[y] },
    legend: "Persists",
    cells,
  };
}

export function phasePanel(title: string, plane: Plane, outcome: Outcome): PhasePanel {
  const [x, y] = pathsOf(plane);
  return phasesOver(title, outcome, { [x]: `${plane.title} of A`, [y]: `${plane.title} of B` });
}

/** Whether the share of runs that end with both species is greater in the first scenario. */
export function widerCoexistence(outcomes: Outcomes, wider: string, narrower: string): Verdict {
  const [more, less] = [wider, narrower].map((name) =>
    meanOver(contestsOf(outcomes[name]), coexists),
  );
  const measured = `share of runs with both species: ${formatEstimate(more)} ${wider.replaceAll("-", " ")}, ${formatEstimate(less)} ${narrower.replaceAll("-", " ")}`;
  return exceeds(more, less, measured);
}

const endings = {
  "A alone": (contest: Contest) => isAlone(contest, 0),
  "B alone": (contest: Contest) => isAlone(contest, 1),
  both: coexists,
};

/** Where the authors' script writes the name of each region on the plane, as A's trait and B's. */
export type Labels = Partial<Record<keyof typeof endings, [number, number]>>;

/** Whether most runs end as the label says, at the point of the grid nearest to each. */
export function endsAsLabelled(outcome: Outcome, plane: Plane, labels: Labels): Verdict {
  const [contests, paths] = [contestsOf(outcome), pathsOf(plane)];
  return inEach(Object.keys(labels), (name) => {
    const ending = name as keyof Labels;
    const place = labels[ending] as number[];
    const distance = ({ row }: Contest): number =>
      Math.hypot(Number(row[paths[0]]) - place[0], Number(row[paths[1]]) - place[1]);
    const nearest = contests.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const there = contests.filter(({ row }) =>
      paths.every((path) => row[path] === nearest.row[path]),
    );
    const measured = `${there.filter(endings[ending]).length} of ${there.length}`;
    return exceeds(shareOf(there, endings[ending]), 0.5, measured);
  });
}

/**
 * Whether each species does well in most runs in which its trait is far above (1) or below (−1) the
 * other's: by half the swept range or more.
 */
export function favoured(
  outcome: Outcome,
  plane: Plane,
  direction: 1 | -1,
  doesWell: (contest: Contest, species: number) => boolean,
): Verdict {
  const [contests, paths] = [contestsOf(outcome), pathsOf(plane)];
  const lead = ({ row }: Contest, s: number): number =>
    direction * (Number(row[paths[s]]) - Number(row[paths[1 - s]]));
  const [a, b] = [0, 1].map((s) => {
    const widest = contests.reduce((most, contest) => Math.max(most, lead(contest, s)), 0);
    const far = contests.filter((contest) => lead(contest, s) >= widest / 2);
    return meanOver(far, (contest) => doesWell(contest, s));
  });
  const measured = `A in ${formatEstimate(a)} of such runs, B in ${formatEstimate(b)}`;
  return allOf([exceeds(a, 0.5), exceeds(b, 0.5)], measured);
}
