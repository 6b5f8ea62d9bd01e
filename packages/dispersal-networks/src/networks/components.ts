import type { Network } from "@coexist/core";

/** Keeps track of which patches can reach each other as links are added (union–find). */
export class Components {
  count: number;
  /** A patch's parent or, for the root of a component, minus its size. */
  private readonly parent: Int32Array;

  constructor(patches: number) {
    this.count = patches;
    this.parent = new Int32Array(patches).fill(-1);
  }

  rootOf(patch: number): number {
    while (this.parent[patch] >= 0) patch = this.parent[patch];
    return patch;
  }

  sizeOf(patch: number): number {
    return -this.parent[this.rootOf(patch)];
  }

  /** False if the two could already reach each other, so that the link closes a loop. */
  join(one: number, other: number): boolean {
    const a = this.rootOf(one);
    const b = this.rootOf(other);
    if (a === b) return false;
    const larger = this.parent[a] <= this.parent[b] ? a : b;
    const smaller = a + b - larger;
    this.parent[larger] += this.parent[smaller];
    this.parent[smaller] = larger;
    this.count--;
    return true;
  }
}

/** The number of separate pieces, whichever way links lead. A link of weight 0 joins nothing. */
export function countComponents({ patches, source, target, weight }: Network): number {
  const components = new Components(patches.length);
  for (let link = 0; link < source.length; link++) {
    if (!weight || weight[link] > 0) components.join(source[link], target[link]);
  }
  return components.count;
}
