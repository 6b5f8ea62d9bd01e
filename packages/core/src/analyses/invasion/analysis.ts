import type { Analysis, Findings } from "../analysis.js";
import { invasionChart } from "./chart.js";
import { invasionSign, type InvasionVerdict, invasionVerdict } from "./verdict.js";
import { aboutInvasion } from "./words.js";

/** Beside its remarks, an overview has counts of its own for these. */
export interface InvasionFindings extends Findings {
  verdict?: InvasionVerdict;
  invades?: number[];
}

/** Can each species increase when rare among the settled others? */
export const invasion: Analysis = {
  name: "invasion",
  needs: ["invasion"],
  tables: { invasion: ["species", "growth_rate", "standard_error"] },
  runColumns: ["invasion_verdict"],
  measure({ model, simulation, answers: { invasion: rates = [] } }) {
    const rows = simulation.species.map((name, s) => [
      name,
      rates[s].growthRate,
      rates[s].standardError,
    ]);
    return ({ persists }): InvasionFindings => {
      const verdict = invasionVerdict(rates, persists, model.cooperative);
      return {
        rows: { invasion: rows },
        runCells: [verdict],
        verdict,
        invades: rates.map(invasionSign),
      };
    };
  },
  describe: aboutInvasion,
  charts: invasionChart,
};
