import type { Example } from "@coexist/core";
import { equalRates, variedRates } from "./vital-rates.js";

const rockPaperScissors = {
  duration: 500,
  tournament: [
    [0.5, 0, 1],
    [1, 0.5, 0],
    [0, 1, 0.5],
  ],
  ...equalRates,
  species: [
    { name: "rock", initial: 0.4 },
    { name: "paper", initial: 0.2 },
    { name: "scissors", initial: 0.1 },
  ],
};

const random = { kind: "two-valued", spread: 0.5 };

export const examples: Example[] = [
  {
    title: "Higher-order contests among species with varied rates",
    params: {
      duration: 4000,
      habitatLoss: 0,
      interactions: "higher-order",
      tournament: random,
      species: 15,
      ...variedRates,
    },
  },
  {
    title: "Pairwise contests with half the habitat lost",
    params: {
      duration: 4000,
      habitatLoss: 0.5,
      interactions: "pairwise",
      tournament: random,
      species: 15,
      ...equalRates,
    },
  },
  {
    title: "A hierarchy with a few reversals",
    params: {
      duration: 4000,
      habitatLoss: 0,
      interactions: "higher-order",
      tournament: { kind: "perturbed-hierarchy", reversal: 0.2 },
      species: 15,
      ...equalRates,
    },
  },
  {
    title: "Rock-paper-scissors cycles when pairwise",
    params: { ...rockPaperScissors, interactions: "pairwise" },
  },
  {
    title: "Rock-paper-scissors settles when higher-order",
    params: { ...rockPaperScissors, interactions: "higher-order" },
  },
  {
    title: "The weaker competitor persists as the better colonizer",
    params: {
      duration: 500,
      habitatLoss: 0,
      mortality: 0.1,
      tournament: [
        [0.5, 1],
        [0, 0.5],
      ],
      species: [
        { name: "competitor", colonization: 0.2 },
        { name: "colonizer", colonization: 0.8 },
      ],
    },
  },
];
