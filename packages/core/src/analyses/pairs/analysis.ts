import type { Analysis } from "../analysis.js";
import { pairsChart } from "./chart.js";
import { pairsRemark } from "./words.js";

/** Do each pair's niche differences outweigh their fitness differences? */
export const pairs: Analysis = {
  name: "pairs",
  needs: ["pairs"],
  tables: { pairs: ["species", "competitor", "niche_difference", "fitness_ratio", "outcome"] },
  measure({ simulation: { species }, answers }) {
    if (!answers.pairs) throw new Error("the model gave no pairs");
    const rows = answers.pairs.map((pair) => [
      species[pair.species],
      species[pair.competitor],
      pair.nicheDifference,
      pair.fitnessRatio,
      pair.outcome,
    ]);
    const remarks = pairsRemark(answers.pairs, species);
    return () => ({ rows: { pairs: rows }, remarks });
  },
  charts: pairsChart,
};
