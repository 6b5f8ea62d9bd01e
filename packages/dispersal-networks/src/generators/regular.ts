import type { Random } from "@coexist/core";
import { Components } from "../networks/components.js";
import { complementOf, emptyLinks, type LinkList, PairSet } from "./link-list.js";

const triesForEachPair = 200;

/** Pairs off `degree` loose ends for each patch. Undefined if the last few cannot be placed. */
function pairEnds(patches: number, degree: number, random: Random): LinkList | undefined {
  const { source, target } = emptyLinks((patches * degree) / 2);
  const taken = new PairSet(source.length);
  let count = 0;
  const place = (link: number, a: number, b: number): void => {
    taken.add(a, b);
    source[link] = a;
    target[link] = b;
  };

  let ends = new Int32Array(patches * degree).map((_, end) => end % patches);
  for (let before = -1; count > before;) {
    before = count;
    random.shuffle(ends);
    let loose = 0;
    for (let end = 0; end < ends.length; end += 2) {
      if (taken.isFree(ends[end], ends[end + 1])) place(count++, ends[end], ends[end + 1]);
      else ends.copyWithin(2 * loose++, end, end + 2);
    }
    ends = ends.subarray(0, 2 * loose);
  }

  // Ends that cannot be joined to each other are spliced into a link elsewhere.
  const splice = (a: number, b: number): boolean => {
    for (let tries = 0; tries < triesForEachPair && count > 0; tries++) {
      const link = random.below(count);
      const [c, d] = [source[link], target[link]];
      if (!taken.isFree(a, c) || !taken.isFree(b, d)) continue;
      place(link, a, c);
      place(count++, b, d);
      return true;
    }
    return false;
  };
  for (let end = 0; end < ends.length; end += 2) {
    if (!splice(ends[end], ends[end + 1])) return undefined;
  }
  return { source, target };
}

/** Opens one loop in each piece and ties the pieces into a ring, which changes no degree. */
function connect({ source, target }: LinkList, patches: number): void {
  const components = new Components(patches);
  const closesLoop = source.map((from, link) => Number(!components.join(from, target[link])));
  if (components.count === 1) return;
  const loopOfPiece = new Map<number, number>();
  closesLoop.forEach((closes, link) => {
    if (closes) loopOfPiece.set(components.rootOf(source[link]), link);
  });
  const opened = [...loopOfPiece.values()];
  const freed = opened.map((link) => target[link]);
  opened.forEach((link, piece) => (target[link] = freed[(piece + 1) % freed.length]));
}

/** Random links such that every patch has the same degree. */
export function regularLinks(patches: number, degree: number, random: Random): LinkList {
  const sparser = Math.min(degree, patches - 1 - degree);
  let drawn: LinkList | undefined;
  while (!drawn) drawn = pairEnds(patches, sparser, random);
  const links = sparser < degree ? complementOf(drawn, patches) : drawn;
  connect(links, patches);
  return links;
}
