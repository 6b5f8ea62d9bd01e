import type { Analysis, Findings } from "../analysis.js";
import { invasionChart } from "./chart.js";
import { gatherEvidence } from "./evidence.js";
import { invasionSign } from "./sign.js";
import { type InvasionVerdict, invasionVerdict } from "./verdict.js";
import { aboutInvasion } from "./words.js";

/** Beside its remarks, an overview has counts of its own for these. */
export interface InvasionFindings extends Findings {
  verdict?: InvasionVerdict;
  invades?: number[];
}

/** Under these, being able to invade says nothing about who is there at the end. */
const startDecides: InvasionVerdict[] = [
  "priority effect",
  "alternative states",
  "heteroclinic cycle",
];

/** Can each species increase when rare among the settled others? */
export const invasion: Analysis = {
  name: "invasion",
  needs: ["invasion"],
  tables: { invasion: ["species", "growth_rate", "standard_error"] },
  runColumns: ["invasion_verdict"],
  measure(subject) {
    const { species, duration, deterministicLimit, communities } = subject.simulation;
    const rates = subject.answers.invasion ?? [];
    const rows = species.map((name, s) => [name, rates[s].growthRate, rates[s].standardError]);
    const signs = rates.map(invasionSign);
    const evidence = { ...gatherEvidence(subject, signs), tellsAlone: Boolean(communities) };
    const ofRatesAlone = invasionVerdict(rates, [], evidence);
    const byChance = deterministicLimit || rates.some(({ standardError }) => standardError);
    return ({ persists, abundance }): InvasionFindings => {
      let verdict = duration > 0 ? invasionVerdict(rates, persists, evidence) : ofRatesAlone;
      // A run that chance robbed of a species is no case of coexistence.
      if (
        verdict === "stable coexistence" &&
        byChance &&
        species.some((_, s) => abundance[s] === 0)
      )
        verdict = "increases when rare";
      return {
        rows: { invasion: rows },
        runCells: [verdict],
        remarks: deterministicLimit ? [ofRatesAlone] : [],
        verdict,
        invades: duration > 0 && !startDecides.includes(verdict) ? signs : signs.map(() => 0),
      };
    };
  },
  describe: aboutInvasion,
  charts: invasionChart,
};
