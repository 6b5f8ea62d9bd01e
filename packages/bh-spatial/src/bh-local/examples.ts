import type { Distribution, Example } from "@coexist/core";

/** The paper's symmetric beta, which reaches `halfWidth` to either side of its mean. */
export function symmetricBeta(mean: number, halfWidth: number, variance: number): Distribution {
  const [min, max] = [mean - halfWidth, mean + halfWidth].map((end) => Number(end.toPrecision(12)));
  return { distribution: "beta", mean, variance, min, max };
}

/** Figure 2: A is the less sensitive on average. Both start at half of its equilibrium. */
export function varyingSensitivity(superior: number, inferior: number): Example["params"] {
  return {
    steps: 100,
    fecundity: 3,
    initial: 91,
    species: [
      { name: "A", sensitivity: symmetricBeta(0.011, 0.0109, superior) },
      { name: "B", sensitivity: symmetricBeta(0.012, 0.0109, inferior) },
    ],
  };
}

/** Figure 3: B is rare, and A starts from its equilibrium without variation. */
export function varyingCoefficients(variance: number): Example["params"] {
  const row = (...means: number[]): Distribution[] =>
    means.map((mean) => symmetricBeta(mean, 0.0039, variance));
  return {
    steps: 60,
    fecundity: 3,
    species: [
      { name: "A", initial: 333 },
      { name: "B", initial: 1 },
    ],
    competition: [row(0.006, 0.004), row(0.004, 0.006)],
  };
}

/** Figure 4: B is rare, and A starts from its equilibrium without variation. */
export function varyingNiches(variance: number): Example["params"] {
  return {
    steps: 40,
    fecundity: 3,
    species: [
      { name: "A", initial: 250, niche: { distribution: "normal", mean: 0, variance } },
      { name: "B", initial: 1, niche: { distribution: "normal", mean: 1, variance } },
    ],
    nicheKernel: { strength: 0.008, variance: 0.5 },
  };
}

export const examples: Example[] = [
  {
    title: "Variation in sensitivity speeds up exclusion",
    params: { ...varyingSensitivity(5e-5, 5e-5), steps: 200 },
  },
  {
    title: "A more variable inferior wins",
    params: { ...varyingSensitivity(3e-5, 6e-5), steps: 200 },
  },
  { title: "Variation in coefficients helps a rare species", params: varyingCoefficients(5e-6) },
  { title: "Variation in niches hinders a rare species", params: varyingNiches(0.25) },
  {
    title: "Plants that germinate in different years",
    params: {
      steps: 100,
      sensitivity: 0.05,
      seedSurvival: 0.85,
      species: [
        { name: "A", fecundity: 20 },
        { name: "B", fecundity: 16 },
      ],
      years: {
        order: "random",
        vary: { "species.A.germination": [0.9, 0.1], "species.B.germination": [0.15, 0.8] },
      },
    },
  },
  {
    title: "A Ricker curve makes populations cycle",
    params: {
      steps: 60,
      curve: "ricker",
      species: [
        { name: "A", fecundity: 10 },
        { name: "B", fecundity: 3 },
      ],
      competition: [
        [0.02, 0.005],
        [0.006, 0.015],
      ],
    },
  },
  {
    title: "Three species with seed banks",
    params: {
      steps: 100,
      seedSurvival: 0.5,
      species: [
        { name: "A", fecundity: 12, germination: 0.8 },
        { name: "B", fecundity: 15, germination: 0.3 },
        { name: "C", fecundity: 9, germination: 0.5 },
      ],
      competition: [
        [0.1, 0.04, 0.05],
        [0.06, 0.12, 0.03],
        [0.03, 0.02, 0.09],
      ],
    },
  },
];
