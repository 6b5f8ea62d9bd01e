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

/** The same two species, both present from the start. */
function inArea(area: number, seeds: number[], years: number): Example["params"] {
  const species = seeds.map((initial, i) => ({ name: "AB"[i], initial }));
  return { ...lateArrival(5, 0, years), area, species };
}

export const examples: Example[] = [
  { title: "Two seeds invade, among plants that vary", params: lateArrival(5, 30, 60) },
  { title: "Two seeds invade, among identical plants", params: lateArrival(0, 30, 60) },
  { title: "A small patch loses a species by chance", params: inArea(0.1, [17, 17], 200) },
  {
    title: "A large patch follows the deterministic model",
    params: inArea(1000, [250_000, 2000], 40),
  },
  {
    title: "Runs of bad years endanger a small population",
    params: {
      ...inArea(0.3, [50, 50], 100),
      years: {
        order: "random",
        autocorrelation: 0.7,
        vary: { "species.B.germination": [1, 1, 0.3] },
      },
    },
  },
];
