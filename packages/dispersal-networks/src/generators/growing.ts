import type { Random } from "@coexist/core";
import type { LinkList } from "./link-list.js";

/**
 * Growth from a fully linked core, each new patch linking to older ones (Barabási and Albert 1999).
 * Uniform attachment gives exponential degrees; preferential attachment, a power law. The links are
 * spread evenly over the new patches, so an odd or fractional mean degree is met too.
 */
export function growingLinks(
  patches: number,
  count: number,
  attachment: "uniform" | "preferential",
  random: Random,
): LinkList {
  const ends = new Int32Array(2 * count);
  const [source, target] = [ends.subarray(0, count), ends.subarray(count)];
  const core = Math.floor((2 * count) / patches) + 1;
  let link = 0;
  for (let a = 1; a < core; a++) {
    for (let b = 0; b < a; b++) {
      source[link] = a;
      target[link++] = b;
    }
  }
  const inCore = link;
  const lastChosenBy = new Int32Array(patches);
  for (let patch = core; patch < patches; patch++) {
    const older = link;
    const due = inCore + Math.floor(((count - inCore) * (patch + 1 - core)) / (patches - core));
    while (link < due) {
      // An end of a random link is a patch chosen in proportion to its degree.
      const chosen =
        attachment === "uniform"
          ? random.below(patch)
          : ends[(~random.int32() >>> 31) * count + random.below(older)];
      if (lastChosenBy[chosen] === patch) continue;
      lastChosenBy[chosen] = patch;
      source[link] = patch;
      target[link++] = chosen;
    }
  }
  return { source, target };
}
