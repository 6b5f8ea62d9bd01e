import type { Scenario } from "@coexist/core";
import { type Figure, rowsWhere } from "@coexist/core/figures";
import { inEach } from "@coexist/core/internal";
import { experiment, kindPath, kinds } from "./experiment.js";
import { endsWith, ofKind } from "./measures.js";
import { pairLegend, trajectories } from "./panels.js";

export const figS2: Figure = {
  id: "zhang2021/figS2",
  ours: true,
  title: "Displacement leaves one species",
  caption:
    "Occupancy (mean and standard deviation) in the first steps when the superior can take occupied patches, on a shared network (top) and on unshared ones (bottom).",
  scenarios(size) {
    const displacing = (params: Scenario["params"], rest: Partial<Scenario> = {}): Scenario =>
      experiment(
        size,
        50,
        { displacement: true, ...params },
        { sweep: { shared: [true, false], [kindPath]: kinds }, ...rest },
      );
    return {
      displacement: displacing({}),
      start: displacing({ steps: 120 }, { record: ["series"], recordEvery: 2 }),
    };
  },
  chart: ({ start }) => ({
    title: "Competition with displacement",
    columns: 4,
    ...pairLegend,
    panels: [true, false].flatMap((shared) => {
      const series = rowsWhere(start.table("series"), { shared });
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
      return inEach(kinds, (kind) => endsWith(ofKind(results, kind), ["A"]));
    },
  })),
};
