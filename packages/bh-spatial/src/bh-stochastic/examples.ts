import type { Example } from "@coexist/core";

/** Figure 5: two seeds of B arrive where A has settled, and have `years` to establish. */
export function lateArrival(variance: number, arrival: number, years: number): Example["params"] {
  return {
    steps: arrival + years,
    area: 1,
    fecundity: { distribution: "gamma", mean: 3, variance },
    species: [
      { name: "A", initial: 250 },
      { name: "B", initial: 2, arrival },
    ],
    competition: [
      [0.008, 0.004],
      [0.004, 0.008],
    ],
  };
}

export const stochasticExamples: Example[] = [
  { title: "Two seeds invade, among plants that vary", params: lateArrival(5, 30, 60) },
  { title: "Two seeds invade, among identical plants", params: lateArrival(0, 30, 60) },
  {
    title: "A small patch loses a species by chance",
    params: {
      ...lateArrival(5, 0, 200),
      area: 0.1,
      species: [
        { name: "A", initial: 17 },
        { name: "B", initial: 17 },
      ],
    },
  },
  {
    title: "A large patch follows the deterministic model",
    params: {
      ...lateArrival(5, 0, 40),
      area: 1000,
      species: [
        { name: "A", initial: 250_000 },
        { name: "B", initial: 2000 },
      ],
    },
  },
];
