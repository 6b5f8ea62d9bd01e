import type { Varying } from "@coexist/core";
import { columnOf, type Layer, type Outcome, type PlotPanel } from "@coexist/core/figures";
import type { LatticeOptions } from "../../bh-spatial/options.js";
import { simulateLattice } from "../../bh-spatial/simulate.js";
import { atMean, type Response, seedDensity, stretchOf } from "../seed-response.js";

const SEEDS = { title: "Seeds produced, L" };
const sensitivities = Array.from({ length: 31 }, (_, k) => 0.005 + 0.0005 * k);

/** Each species in each patch, if all its plants had one sensitivity. */
function responsesOf({ scenario: { params }, table }: Outcome): (Response & Partial<Layer>)[] {
  const listed = params.species as { name: string; sensitivity: Varying }[];
  return [...new Set(columnOf(table("results"), "landscape.quality"))].flatMap((quality) =>
    listed.map((one, s) => ({
      group: one.name,
      style: `h = ${quality}`,
      trait: one.sensitivity,
      seedsAt(sensitivity) {
        const landscape = { ...(params.landscape as object), quality };
        const species = listed.with(s, { ...one, sensitivity });
        return simulateLattice({ ...params, landscape, species } as unknown as LatticeOptions)
          .abundance[s];
      },
    })),
  );
}

/** The curves with the range of the individuals on them, and the spread of their seed production. */
export function responsePanels(where: string, outcome: Outcome): [PlotPanel, PlotPanel] {
  const responses = responsesOf(outcome);
  return [
    {
      kind: "plot",
      title: `Response, ${where}`,
      x: { title: "Sensitivity to competition, r" },
      y: SEEDS,
      layers: responses.flatMap((response): Layer[] => {
        const { group, style, seedsAt } = response;
        return [
          { mark: "guide", data: sensitivities.map((x) => ({ x, y: seedsAt(x) })) },
          { mark: "line", group, style, data: stretchOf(response) },
          { mark: "points", group, data: [atMean(response)] },
        ];
      }),
    },
    {
      kind: "plot",
      title: `Individuals, ${where}`,
      x: SEEDS,
      y: { title: "Probability density" },
      layers: responses.map((response) => {
        const { group, style } = response;
        return { mark: "line", group, style, data: seedDensity(response) };
      }),
    },
  ];
}
