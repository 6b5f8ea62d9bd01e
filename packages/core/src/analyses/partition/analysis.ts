import type { Analysis } from "../analysis.js";
import { partitionChart } from "./chart.js";
import { partitionRemark } from "./words.js";

/** Which mechanisms let each species invade? */
export const partition: Analysis = {
  name: "partition",
  needs: ["partition"],
  tables: { partition: ["species", "term", "invader", "resident", "difference"] },
  measure({ simulation, answers: { partition: terms = [] } }) {
    const rows = simulation.species.flatMap((name, s) =>
      terms[s].map(({ term, invader, resident }) => [
        name,
        term,
        invader,
        resident,
        invader - resident,
      ]),
    );
    const remarks = simulation.species.flatMap((name, s) => partitionRemark(name, terms[s]));
    return () => ({ rows: { partition: rows }, remarks });
  },
  charts: partitionChart,
};
