declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): { int32(): number };
}

declare module "strongly-connected-components" {
  export default function components(successors: readonly ArrayLike<number>[]): {
    components: number[][];
    /** For each component, the others that it leads to. */
    adjacencyList: number[][];
  };
}
