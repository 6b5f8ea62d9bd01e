/** Undirected links between patches numbered from 0. */
export interface LinkList {
  source: Int32Array;
  target: Int32Array;
}

export function emptyLinks(count: number): LinkList {
  return { source: new Int32Array(count), target: new Int32Array(count) };
}

/** The pairs of patches that are taken. A hash table, since a `Set` holds only 2²⁴ entries. */
export class PairSet {
  private readonly slots: Float64Array;

  /** It has room for `2 × links` pairs. */
  constructor(links: number) {
    this.slots = new Float64Array(2 * links + 1);
  }

  /** Whether a link between the two would be neither a self-link nor a repeat. */
  isFree(a: number, b: number): boolean {
    return a !== b && this.slots[this.slotOf(keyOf(a, b))] === 0;
  }

  add(a: number, b: number): void {
    const key = keyOf(a, b);
    this.slots[this.slotOf(key)] = key;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const mixed = Math.imul(key | 0, 0x9e3779b1) ^ Math.imul(key / 2 ** 26, 0x85ebca6b);
    let slot = Math.floor((mixed >>> 0) * 2 ** -32 * slots.length);
    while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) % slots.length;
    return slot;
  }
}

function keyOf(a: number, b: number): number {
  return Math.max(a, b) * 2 ** 26 + Math.min(a, b);
}

/** Every link that is not in the list. A dense network is easier drawn by what it lacks. */
export function complementOf({ source, target }: LinkList, patches: number): LinkList {
  const lacking = new PairSet(source.length);
  source.forEach((from, link) => lacking.add(from, target[link]));
  const links = emptyLinks((patches * (patches - 1)) / 2 - source.length);
  for (let a = 1, link = 0; a < patches; a++) {
    for (let b = 0; b < a; b++) {
      if (!lacking.isFree(a, b)) continue;
      links.source[link] = a;
      links.target[link++] = b;
    }
  }
  return links;
}
