import type { Network, Random } from "@coexist/core";
import { growingLinks } from "./growing.js";
import { latticeLinks } from "./lattice.js";
import type { LinkList } from "./link-list.js";
import { randomLinks } from "./random.js";
import { linkCount, type Recipe } from "./recipe.js";
import { regularLinks } from "./regular.js";

function irregularLinks(recipe: Recipe, patches: number, random: Random): LinkList {
  const count = linkCount(recipe, patches);
  if (recipe.kind === "regular") return regularLinks(patches, recipe.meanDegree, random);
  if (recipe.kind === "random") return randomLinks(patches, count, random);
  const attachment = recipe.kind === "scale-free" ? "preferential" : "uniform";
  return growingLinks(patches, count, attachment, random);
}

/** A connected network on the named patches, from a recipe that `requireFeasible` has passed. */
export function drawNetwork(recipe: Recipe, patches: string[], random: Random): Network {
  const size = patches.length;
  if (recipe.kind === "lattice") {
    const side = Math.sqrt(size);
    const x = new Float64Array(size).map((_, patch) => patch % side);
    const y = new Float64Array(size).map((_, patch) => side - 1 - Math.floor(patch / side));
    return { patches, directed: false, ...latticeLinks(side, recipe.meanDegree), x, y };
  }
  const { source, target } = irregularLinks(recipe, size, random);
  // Unshuffled, the oldest patches would be the hubs of every species, and none would coexist.
  const label = random.shuffle(new Int32Array(size).map((_, patch) => patch));
  for (let link = 0; link < source.length; link++) {
    source[link] = label[source[link]];
    target[link] = label[target[link]];
  }
  return { patches, directed: false, source, target };
}

/** "1", "2", ... */
export function numberedPatches(count: number): string[] {
  return Array.from({ length: count }, (_, patch) => String(patch + 1));
}
