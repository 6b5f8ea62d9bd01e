import type { Example } from "@coexist/core";
import { chenLandscape, chenSpecies } from "./chen-species.js";

function example(title: string, changes: Example["params"]): Example {
  const paper = {
    steps: 1000,
    landscape: chenLandscape(),
    boundary: "absorbing",
    dispersal: 0.01,
    initial: 175,
  };
  return { title, params: { ...paper, species: chenSpecies(), ...changes } };
}

const gradient: Example = {
  title: "Three niches along a moisture gradient",
  params: {
    steps: 80,
    landscape: {
      rows: 30,
      columns: 30,
      quality: { distribution: "uniform", min: 0, max: 10 },
      moransI: 0.85,
    },
    competition: [
      [0.02, 0.018, 0.015],
      [0.02, 0.02, 0.02],
      [0.015, 0.018, 0.02],
    ],
    fecundity: 12,
    germination: 0.6,
    seedSurvival: 0.5,
    nicheBreadth: 2.5,
    dispersalDistance: 1,
    species: [
      { name: "Dry", optimum: 2 },
      { name: "Middle", optimum: 5 },
      { name: "Wet", optimum: 8 },
    ],
  },
};

const introduction = Array.from({ length: 16 }, (_, row) =>
  Array.from({ length: 48 }, (_, column) => (row === 8 && column === 2 ? 100 : 0)),
);

const front: Example = {
  title: "An invader spreads from one cell",
  params: {
    steps: 60,
    landscape: { rows: 16, columns: 48, quality: { distribution: "uniform", min: 1, max: 10 } },
    boundary: "absorbing",
    sensitivity: 0.01,
    dispersalDistance: 0.7,
    species: [
      { name: "Native", fecundity: 1 },
      { name: "Invader", fecundity: 1.8, initial: introduction },
    ],
  },
};

/** Evenly but not regularly scattered, from 0 to 1. */
const scatter = (k: number, step: number): number => Math.round(100 * ((k * step) % 1)) / 100;

const outcrops: Example = {
  title: "Whole plants on small outcrops",
  params: {
    steps: 300,
    individuals: true,
    landscape: {
      kind: "patches",
      patches: Array.from({ length: 40 }, (_, k) => ({
        x: Math.round(1000 * scatter(k, 0.7549)),
        y: Math.round(1000 * scatter(k, 0.5698)),
        quality: scatter(k, 0.618),
        area: 1 + (k % 3),
      })),
    },
    fecundity: 3,
    sensitivity: 0.2,
    nicheBreadth: 0.4,
    initial: 3,
    emigration: 0.05,
    dispersalDistance: 200,
    species: [
      { name: "Sun", optimum: 0.15 },
      { name: "Edge", optimum: 0.5 },
      { name: "Shade", optimum: 0.85 },
    ],
  },
};

export const examples: Example[] = [
  example("Varied individuals in a varied landscape coexist", {}),
  example("Clustered habitat gives each species a territory", {
    landscape: { ...chenLandscape(0.75), rows: 30, columns: 30 },
  }),
  example("Without individual variation, A excludes B", { species: chenSpecies(0) }),
  example("In a uniform landscape, A excludes B slowly", {
    landscape: { rows: 10, columns: 10, quality: 5.5 },
  }),
  example("Fast dispersal takes away B's refuges", { dispersal: 0.18 }),
  gradient,
  front,
  outcrops,
  {
    title: "Wet and dry years move the best ground",
    params: {
      steps: 150,
      landscape: {
        rows: 30,
        columns: 30,
        quality: { distribution: "uniform", min: 0, max: 1 },
        moransI: 0.75,
      },
      fecundity: 6,
      germination: 0.5,
      seedSurvival: 0.8,
      sensitivity: 0.02,
      nicheBreadth: 0.2,
      dispersal: 0.05,
      species: [{ name: "A" }, { name: "B" }],
      years: {
        order: "random",
        autocorrelation: 0.8,
        vary: { "species.A.optimum": [0.15, 0.45], "species.B.optimum": [0.55, 0.85] },
      },
    },
  },
];
