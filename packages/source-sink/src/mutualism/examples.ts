import type { Example } from "@coexist/core";

const rates = {
  plantColonization: 2,
  pollinatorColonization: 2,
  plantExtinction: 0.3,
  pairExtinction: 0.5,
};

/** A full locality beside a nearly empty one. */
export function fullAndSparse(dispersal: number, emigrants: string): Example["params"] {
  const initial = { plant: [0.3, 0.01], pair: [0.4, 0.01] };
  return { duration: 150, patches: 2, ...rates, dispersal, emigrants, initial };
}

export function isolated(plant: number, pair: number): Example["params"] {
  return { duration: 60, patches: 1, ...rates, initial: { plant, pair } };
}

export const examples: Example[] = [
  { title: "Surplus pollinators rescue a sparse locality", params: fullAndSparse(0.2, "surplus") },
  { title: "Too few emigrants to rescue it", params: fullAndSparse(0.05, "surplus") },
  { title: "Breeders leave, and both localities are lost", params: fullAndSparse(0.5, "breeders") },
  { title: "Isolated, below the Allee threshold", params: isolated(0.25, 0.08) },
  { title: "Isolated, above the Allee threshold", params: isolated(0.25, 0.11) },
];
