import type { Example } from "@coexist/core";

const paper = { steps: 2000, patches: 256, colonization: 0.05, extinction: 0.05 };
const network = { kind: "scale-free", meanDegree: 4 };
const pair = [{ name: "A" }, { name: "B" }];

export const examples: Example[] = [
  {
    title: "Each on its own scale-free network: both persist",
    params: { ...paper, shared: false, network, species: pair },
  },
  {
    title: "One shared network: the superior wins",
    params: { ...paper, shared: true, network, species: pair },
  },
  {
    title: "The superior on a lattice loses to an inferior with hubs",
    params: {
      ...paper,
      species: [
        { name: "A", network: { kind: "lattice", meanDegree: 4 } },
        { name: "B", network },
      ],
    },
  },
  {
    title: "Displacement: the superior wins despite separate networks",
    params: { ...paper, displacement: true, network, species: pair },
  },
  { title: "Five species, each around its own hubs", params: { ...paper, network, species: 5 } },
];
