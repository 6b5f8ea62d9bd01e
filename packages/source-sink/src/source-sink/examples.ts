import type { Example } from "@coexist/core";

/** For each patch, its matrix from the effect of B on A and the effect of A on B. */
function pairwiseMatrices(onA: readonly number[], onB: readonly number[]): number[][][] {
  return onA.map((effect, patch) => [
    [1, effect],
    [onB[patch], 1],
  ]);
}

/** B is the inferior competitor: it loses in patch 1, and wins in patch 2 unless the two are alike. */
export const environments = {
  uniform: pairwiseMatrices([0.6, 0.6], [1.3, 1.3]),
  weak: pairwiseMatrices([0.6, 1.1], [1.5, 0.8]),
  strong: pairwiseMatrices([0.6, 1.1], [1.2, 0.4]),
};

export function twoPatches(competition: number[][][], dispersal: number): Example["params"] {
  const species = [{ name: "A" }, { name: "B" }];
  return { duration: 200, patches: 2, dispersal, initial: 0.5, competition, species };
}

export const examples: Example[] = [
  {
    title: "Weak variation, slow dispersal: coexistence",
    params: twoPatches(environments.weak, 0.1),
  },
  {
    title: "Weak variation, fast dispersal: exclusion",
    params: twoPatches(environments.weak, 0.5),
  },
  {
    title: "Strong variation: coexistence at any dispersal",
    params: twoPatches(environments.strong, 2),
  },
  { title: "Uniform environment: exclusion", params: twoPatches(environments.uniform, 0.1) },
  {
    title: "A refuge at the head of a stream",
    params: {
      ...twoPatches(pairwiseMatrices([1.1, 0.6, 0.6, 0.6, 0.6], [0.4, 1.2, 1.2, 1.2, 1.2]), 0.2),
      patches: 5,
      network: {
        edges: [
          [1, 2],
          [2, 3],
          [3, 4],
          [4, 5],
        ],
        directed: true,
      },
    },
  },
];
