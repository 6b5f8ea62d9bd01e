import type { Random } from "@coexist/core";
import { Components } from "../networks/components.js";
import { complementOf, emptyLinks, type LinkList, PairSet } from "./link-list.js";

function distinctPairs(patches: number, count: number, random: Random): LinkList {
  const lacking = (patches * (patches - 1)) / 2 - count;
  if (lacking < count) return complementOf(distinctPairs(patches, lacking, random), patches);
  const links = emptyLinks(count);
  const taken = new PairSet(count);
  for (let link = 0; link < count;) {
    const a = random.below(patches);
    const b = random.below(patches);
    if (!taken.isFree(a, b)) continue;
    taken.add(a, b);
    links.source[link] = a;
    links.target[link++] = b;
  }
  return links;
}

/** Ties each stray piece to the largest, by moving a link that only closed a loop. */
function connect({ source, target }: LinkList, patches: number, random: Random): void {
  const components = new Components(patches);
  const spare = new Int32Array(source.length);
  let spares = 0;
  for (let link = 0; link < source.length; link++) {
    if (!components.join(source[link], target[link])) spare[spares++] = link;
  }
  if (components.count === 1) return;
  const order = random.shuffle(new Int32Array(patches).map((_, patch) => patch));
  const largest = components.rootOf(
    order.reduce((a, b) => (components.sizeOf(b) > components.sizeOf(a) ? b : a)),
  );
  const mainland = order.filter((patch) => components.rootOf(patch) === largest);
  for (const patch of order) {
    if (!components.join(patch, largest)) continue;
    const link = spare[--spares];
    source[link] = patch;
    target[link] = mainland[random.below(mainland.length)];
  }
}

/** Links between pairs drawn at random (Erdős and Rényi 1959), then made into one piece. */
export function randomLinks(patches: number, count: number, random: Random): LinkList {
  const links = distinctPairs(patches, count, random);
  connect(links, patches, random);
  return links;
}
