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
];
