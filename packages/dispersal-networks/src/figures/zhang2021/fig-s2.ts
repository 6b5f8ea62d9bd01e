import { type Figure, rowsWhere } from "@coexist/core/figures";
import { experiment, kindPath, kinds } from "./experiment.js";
import { endsWith, forKinds, ofKind } from "./measures.js";
import { pairLegend, trajectories } from "./panels.js";

export const figS2: Figure = {
  id: "zhang2021/figS2",
  title: "Displacement leaves one species",
  caption:
    "Occupancy (mean and standard deviation) when the superior can take occupied patches, on a shared network (top) and on unshared ones (bottom).",
  scenarios: (size) => ({
    displacement: experiment(
      size,
      30,
      { displacement: true },
      {
        sweep: { shared: [true, false], [kindPath]: kinds },
        record: ["series"],
        recordEvery: 50,
      },
    ),
  }),
  chart: ({ displacement }) => ({
    title: "Competition with displacement",
    columns: 4,
    ...pairLegend,
    panels: [true, false].flatMap((shared) => {
      const series = rowsWhere(displacement.table("series"), { shared });
      return kinds.map((kind) =>
        trajectories(`${shared ? "Shared" : "Unshared"}, ${kind}`, ofKind(series, kind)),
      );
    }),
  }),
  claims: [true, false].map((shared) => ({
    claim: `With displacement on ${shared ? "a shared network" : "unshared networks"} only the superior survives (in 9 runs of 10)`,
    paper: "always a monoculture of the best competitor",
    check({ displacement }) {
      const results = rowsWhere(displacement.table("results"), { shared });
      return forKinds(kinds, (kind) => endsWith(ofKind(results, kind), ["A"]));
    },
  })),
};
