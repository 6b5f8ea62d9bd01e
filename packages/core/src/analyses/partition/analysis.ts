import type { Analysis } from "../analysis.js";
import { partitionChart } from "./chart.js";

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
    return () => ({ rows: { partition: rows } });
  },
  charts: partitionChart,
};
