import {
  clearlyExceeds,
  type Estimate,
  formatEstimate,
  groupRows,
  type Outcome,
  type Outcomes,
  type PhasePanel,
  type Verdict,
} from "@coexist/core/figures";
import { coexists, type Contest, contestsOf, meanOver } from "./measures.js";
import { landscapes, pathsOf, type Plane } from "./scenarios.js";

/** Who persists in at least half of the replicates, at each point of the plane. */
export function phasePanel(title: string, plane: Plane, outcome: Outcome): PhasePanel {
  const [x, y] = pathsOf(plane);
  const cells = groupRows(outcome.table("summary"), x, y).map((rows) => {
    const left = rows
      .filter(({ persistence }) => Number(persistence) >= 0.5)
      .map(({ species }) => species);
    return { x: Number(rows[0][x]), y: Number(rows[0][y]), value: left.join(" + ") || "none" };
  });
  return {
    kind: "phases",
    title,
    x: { title: `${plane.title} of A` },
    y: { title: `${plane.title} of B` },
    legend: "Persists",
    cells,
  };
}

/** Whether the share of runs that end with both species is clearly greater in the first scenario. */
export function widerCoexistence(outcomes: Outcomes, wider: string, narrower: string): Verdict {
  const [more, less] = [wider, narrower].map((name) =>
    meanOver(contestsOf(outcomes[name]), coexists),
  );
  return {
    holds: clearlyExceeds(more, less),
    measured: `share of runs with both species: ${formatEstimate(more)} ${wider.replaceAll("-", " ")}, ${formatEstimate(less)} ${narrower.replaceAll("-", " ")}`,
  };
}

/**
 * Whether a species does well in most runs in which its trait is far above (1) or below (−1) the
 * other's: by half the swept range or more. It must be so for each species in each landscape.
 */
export function favoured(
  outcomes: Outcomes,
  plane: Plane,
  direction: 1 | -1,
  doesWell: (contest: Contest, species: number) => boolean,
): Verdict {
  const paths = pathsOf(plane);
  const shares = Object.keys(landscapes).map((name): [string, Estimate[]] => {
    const contests = contestsOf(outcomes[name]);
    const lead = ({ row }: Contest, s: number): number =>
      direction * (Number(row[paths[s]]) - Number(row[paths[1 - s]]));
    const share = (s: number): Estimate => {
      const widest = contests.reduce((most, contest) => Math.max(most, lead(contest, s)), 0);
      const far = contests.filter((contest) => lead(contest, s) >= widest / 2);
      return meanOver(far, (contest) => doesWell(contest, s));
    };
    return [name, [share(0), share(1)]];
  });
  const parts = shares.map(
    ([name, [a, b]]) => `${name} A ${formatEstimate(a)}, B ${formatEstimate(b)}`,
  );
  return {
    holds: shares.every(([, both]) => both.every((share) => clearlyExceeds(share, 0.5))),
    measured: `share of runs where the two differ by half the range or more: ${parts.join("; ")}`,
  };
}

export const isDenser = ({ density }: Contest, species: number): boolean =>
  density[species] > density[1 - species];
export const isAlone = ({ persists }: Contest, species: number): boolean =>
  persists[species] && !persists[1 - species];
