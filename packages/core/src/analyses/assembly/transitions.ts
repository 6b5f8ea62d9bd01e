import type { Vertex } from "./find-communities.js";
import { assemblyLimits, tooLarge } from "./limits.js";

/** Communities sorted by what each species in turn is to them. A leaf is a community's position. */
type Tree = { member?: Tree; repelled?: Tree; other?: Tree; leaf?: number };

function treeOf(vertices: readonly Vertex[], speciesCount: number): Tree {
  const branch = (): Tree => ({
    member: undefined,
    repelled: undefined,
    other: undefined,
    leaf: undefined,
  });
  const root = branch();
  vertices.forEach(({ members, repelled }, position) => {
    let tree = root;
    for (let bit = 1; bit < 1 << speciesCount; bit <<= 1)
      tree = tree[members & bit ? "member" : repelled & bit ? "repelled" : "other"] ??= branch();
    tree.leaf = position;
  });
  return root;
}

/**
 * For each community S, the communities T that it can become: all that T gains can invade S, and
 * all that S loses cannot invade T (Hofbauer and Schreiber 2022). The search leaves a branch at the
 * first species that rules it out, so it never visits all pairs.
 */
export function findTransitions(vertices: readonly Vertex[], speciesCount: number): Int32Array[] {
  const root = treeOf(vertices, speciesCount);
  const reached = new Int32Array(vertices.length);
  let total = 0;
  return vertices.map(({ members, invaders }, from) => {
    let count = 0;
    const visit = ({ member, repelled, other, leaf }: Tree, bit: number): void => {
      if (leaf !== undefined && leaf !== from) reached[count++] = leaf;
      if (member && (members | invaders) & bit) visit(member, bit << 1);
      if (repelled) visit(repelled, bit << 1);
      if (other && !(members & bit)) visit(other, bit << 1);
    };
    visit(root, 1);
    if ((total += count) > assemblyLimits.transitions) throw tooLarge("transitions");
    return reached.slice(0, count).sort();
  });
}
