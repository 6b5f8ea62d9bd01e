import {
  type Claim,
  columnOf,
  formatEstimate,
  groupRows,
  type Outcome,
  type PlotPanel,
  type Row,
} from "@coexist/core/figures";
import { allOf, exceeds, type Measure, sampleMean } from "@coexist/core/internal";

/** Invader less resident, summed over some terms, as a mean over runs. */
function advantage(rows: readonly Row[]): Measure {
  return sampleMean(
    groupRows(rows, "run").map((terms) => columnOf(terms, "difference").reduce((a, b) => a + b)),
  );
}

export function mechanismPanel(title: string, outcome: Outcome): PlotPanel {
  return {
    kind: "plot",
    title,
    legends: { group: "Invader" },
    x: { title: "Mechanism" },
    y: { title: "Growth factor: invader less resident" },
    layers: groupRows(outcome.table("partition"), "species").map((rows) => ({
      mark: "bars",
      group: String(rows[0].species),
      data: groupRows(rows, "term").map((term) => {
        const { value, standardError } = advantage(term);
        return {
          x: String(term[0].term),
          y: value,
          low: value - 2 * standardError,
          high: value + 2 * standardError,
        };
      }),
    })),
  };
}

export function mechanismClaim(landscape: string): Claim {
  return {
    claim: `Relative nonlinearity and the storage effect together produce coexistence: without the growth-density covariance, each species still grows faster when rare than its resident (${landscape} landscape)`,
    paper: "Coexistence is put down to these two mechanisms acting at once",
    check(outcomes) {
      const invaders = groupRows(outcomes[landscape].table("partition"), "species").map((rows) => {
        const rest = advantage(rows.filter(({ term }) => term !== "growth-density"));
        const terms = groupRows(rows, "term").map(
          (term) => `${term[0].term} ${formatEstimate(advantage(term), 2)}`,
        );
        return {
          rest,
          text: `${rows[0].species} invading: ${terms.join(", ")}; all but growth-density ${formatEstimate(rest, 2)}`,
        };
      });
      return allOf(
        invaders.map(({ rest }) => exceeds(rest, 0)),
        invaders.map(({ text }) => text).join(". "),
      );
    },
  };
}
