import {
  type Figure,
  formatEstimate,
  groupRows,
  type Outcome,
  type PlotPanel,
  type Verdict,
} from "@coexist/core/figures";
import { allOf, exceeds, inEach, liesWithin } from "@coexist/core/internal";
import { chenLandscape, chenSpecies } from "../../bh-spatial/chen-species.js";
import { coexists, type Contest, contestsOf, isDenser, meanOver, shareOf } from "./measures.js";
import { favoured, phasePanel } from "./phase-plane.js";
import { chenScenario, dispersalPlane, planeScenario, variancePlane } from "./scenarios.js";

const landscape = chenLandscape(0.5);
const [START_OF_A, START_OF_B] = ["species.A.initial", "species.B.initial"];
const starts = [1, 10, 175, 500];

function startPanel(outcome: Outcome): PlotPanel {
  return {
    kind: "plot",
    title: "Other starts, random landscape",
    x: { title: "Initial seeds of A", scale: "log" },
    y: { title: "Final seeds per patch" },
    layers: groupRows(outcome.table("summary"), "species", START_OF_B).map((rows) => ({
      mark: "points",
      group: String(rows[0].species),
      style: String(rows[0][START_OF_B]),
      data: rows.map((row) => ({ x: Number(row[START_OF_A]), y: Number(row.mean) })),
    })),
  };
}

/** The most that a species' final density differs between the starts, on the same landscape. */
function endsAlike(outcome: Outcome): Verdict {
  const contests = contestsOf(outcome);
  const spreadAround = ({ row, density }: Contest): number => {
    const same = contests.filter((other) => other.row.replicate === row.replicate);
    const gaps = same.flatMap((other) => density.map((n, s) => Math.abs(other.density[s] - n)));
    return Math.max(...gaps) / (density[0] + density[1]);
  };
  const spread = meanOver(contests, spreadAround);
  return liesWithin(spread, 0, 0.02, `they differ by ${formatEstimate(spread)} of all seeds`);
}

const paper = "Other settings give qualitatively consistent patterns (figures S2 to S6)";

export const robustness: Figure = {
  id: "chen2020/robustness",
  ours: true,
  title: "Middling autocorrelation, and other starts",
  caption:
    "Figures 3a and 4b again at a Moran's I of 0.5, on the grid of the paper's table 1 (a, b), and the mean final densities from sixteen pairs of initial ones (c).",
  scenarios(size) {
    const replicates = size === "published" ? 50 : 6;
    return {
      "both-varied": chenScenario(replicates, { landscape }),
      "habitat-only": chenScenario(replicates, { landscape, species: chenSpecies(0) }),
      variance: planeScenario(variancePlane, size, { landscape }, 20),
      dispersal: planeScenario(dispersalPlane, size, { landscape }, 20),
      starts: chenScenario(
        replicates,
        {},
        { sweep: { [START_OF_A]: starts, [START_OF_B]: starts } },
      ),
    };
  },
  chart: ({ variance, dispersal, starts: started }) => ({
    title: "Middling autocorrelation, and other starts",
    legends: { group: "Species", style: "Initial seeds of B" },
    panels: [
      phasePanel("Variation, I = 0.5", variancePlane, variance),
      phasePanel("Dispersal, I = 0.5", dispersalPlane, dispersal),
      startPanel(started),
    ],
  }),
  claims: [
    {
      claim:
        "At a Moran's I of 0.5 most runs keep both species with individual variation, and not without",
      paper,
      check(outcomes) {
        const [varied, alike] = ["both-varied", "habitat-only"].map((name) =>
          shareOf(contestsOf(outcomes[name]), coexists),
        );
        const measured = `${formatEstimate(varied)} with variation, ${formatEstimate(alike)} without`;
        return allOf([exceeds(varied, 0.5), exceeds(0.5, alike)], measured);
      },
    },
    {
      claim:
        "At a Moran's I of 0.5 the much more variable species, or the much slower disperser, is the denser in most runs",
      paper,
      check: (outcomes) =>
        inEach(["variance", "dispersal"], (name) =>
          name === "variance"
            ? favoured(outcomes[name], variancePlane, 1, isDenser)
            : favoured(outcomes[name], dispersalPlane, -1, isDenser),
        ),
    },
    {
      claim: "Starts from 1 to 500 seeds end at the same densities, within 2% of all seeds",
      paper,
      check: (outcomes) => endsAlike(outcomes.starts),
    },
  ],
};
