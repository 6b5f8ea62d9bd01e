import {
  clearlyExceeds,
  estimateMean,
  type Figure,
  formatEstimate,
  type Layer,
  type Outcome,
} from "@coexist/core/figures";
import { degreesOf } from "../../networks/structure.js";
import { irregularKinds, snapshots, speciesPool } from "./experiment.js";
import { forKinds } from "./measures.js";
import { holdingsOf, kindLegend } from "./panels.js";

/** Shares of the patches, counted from the best linked. The first are the hubs. */
const tops = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1];

/** For each surviving species and each of its own best-linked patches, 1 if it holds it. */
function holdsTop(outcome: Outcome, top: number): number[] {
  return holdingsOf(outcome).flatMap(({ network, holds }) => {
    const degrees = degreesOf(network);
    const ranked = [...degrees.keys()]
      .sort((a, b) => degrees[b] - degrees[a])
      .map((patch) => holds[patch]);
    return ranked.includes(1) ? ranked.slice(0, Math.ceil(top * ranked.length)) : [];
  });
}

function shareHeld(kind: string, outcome: Outcome): Layer {
  const data = tops.flatMap((top) => {
    const held = holdsTop(outcome, top);
    return held.length > 0 ? { x: 100 * top, y: estimateMean(held).value } : [];
  });
  return { mark: "line", group: kind, data };
}

export const figS23: Figure = {
  id: "zhang2021/figS23",
  title: "Species hold their own hubs",
  caption:
    "The share of its own best-linked patches that a surviving species holds, at the end of one run on each kind of unshared network.",
  scenarios: (size) =>
    snapshots(size, "hubs", irregularKinds, { species: speciesPool, patches: 4096 }),
  chart: (outcomes) => ({
    title: "Species hold their own hubs",
    ...kindLegend,
    panels: [
      {
        kind: "plot",
        title: "Unshared networks",
        x: { title: "Best-linked patches of the species (%)", scale: "log" },
        y: { title: "Share that it holds", domain: [0, 1] },
        layers: irregularKinds.map((kind) => shareHeld(kind, outcomes[`hubs-${kind}`])),
      },
    ],
  }),
  claims: [
    {
      claim:
        "A survivor holds more of its own hubs (its best-linked 1%) than of the patches at large",
      paper: "species aggregate around their own hubs",
      check: (outcomes) =>
        forKinds(irregularKinds, (kind) => {
          const [hubs, all] = [tops[0], 1].map((top) =>
            estimateMean(holdsTop(outcomes[`hubs-${kind}`], top)),
          );
          return {
            holds: clearlyExceeds(hubs, all),
            measured: `${formatEstimate(hubs)} against ${formatEstimate(all.value)}`,
          };
        }),
    },
    {
      claim: "A survivor holds most of its own hubs (its best-linked 1%)",
      paper: "a species' highly connected patches are normally its own",
      check: (outcomes) =>
        forKinds(irregularKinds, (kind) => {
          const hubs = estimateMean(holdsTop(outcomes[`hubs-${kind}`], tops[0]));
          return { holds: clearlyExceeds(hubs, 0.5), measured: formatEstimate(hubs) };
        }),
    },
  ],
};
