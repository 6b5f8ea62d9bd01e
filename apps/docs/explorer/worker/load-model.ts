import type { Model } from "@coexist/core";

const loaders: Record<string, () => Promise<Model>> = {
  "bh-spatial": async () => (await import("@coexist/bh-spatial")).bhSpatial,
  "bh-local": async () => (await import("@coexist/bh-spatial")).bhLocal,
  "bh-stochastic": async () => (await import("@coexist/bh-spatial")).bhStochastic,
  "dispersal-networks": async () => (await import("@coexist/dispersal-networks")).dispersalNetworks,
  "tournament-metapop": async () => (await import("@coexist/tournament-metapop")).tournamentMetapop,
  "source-sink": async () => (await import("@coexist/source-sink")).sourceSink,
  mutualism: async () => (await import("@coexist/source-sink")).mutualism,
};

export function loadModel(id: string): Promise<Model> {
  return loaders[id]();
}
