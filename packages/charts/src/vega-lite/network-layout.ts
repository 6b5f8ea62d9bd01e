import { BoundedCache, type Network } from "@coexist/core";
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";

const MOST_LAID_OUT = 1500;
const MOST_MAPPED = 20_000;
const MOST_LINKS = 12_000;
const MOST_UNTANGLED = 100;

/** The part of a network that is drawn, and where. */
export interface NetworkLayout {
  /** `patch` is the position in the network; `degree` counts all its links, drawn or not. */
  nodes: { patch: number; x: number; y: number; degree: number }[];
  /** Pairs of positions in `nodes`. */
  links: [number, number][];
}

/** The patches nearest to the first, by links, so that the part drawn hangs together. */
function neighbourhood({ patches, source, target }: Network, most: number): number[] {
  if (patches.length <= most) return [...patches.keys()];
  const chosen = new Set<number>();
  for (let start = 0, round = 0; chosen.size < most; round++) {
    const known = new Uint8Array(patches.length);
    for (const patch of chosen) known[patch] = 1;
    const before = chosen.size;
    // Each round scans every link, so a network of long chains gives up and takes patches in order.
    for (let link = 0; round < 60 && link < source.length && chosen.size < most; link++) {
      if (known[source[link]] !== known[target[link]]) chosen.add(source[link]).add(target[link]);
    }
    if (chosen.size > before) continue;
    const wanted = round < 60 ? before + 1 : most;
    while (chosen.size < wanted) chosen.add(start++);
  }
  return [...chosen];
}

const thin = <T>(items: T[], most: number): T[] =>
  items.filter((_, k) => k % Math.ceil(items.length / most) === 0);

type Point = { x: number; y: number };

/** A chart is drawn several times, and most of the explorer's sliders leave the links as they are. */
const layouts = new BoundedCache<Point[]>(8 * MOST_LAID_OUT);

/** Places points that repel each other and are pulled together by their links. */
export function forceLayout(count: number, links: readonly [number, number][]): Point[] {
  return layouts.get(`${count} ${links.join(" ")}`, count, () => {
    // Strong repulsion and slow cooling undo the crossings that a reader of a small network sees.
    const [repulsion, cooling, ticks] =
      count <= MOST_UNTANGLED ? [300, 0.01, 500] : [30, 0.05, 120];
    return forceSimulation(Array.from({ length: count }, () => ({ x: NaN, y: NaN })))
      .stop()
      .alphaDecay(cooling)
      .force("link", forceLink(links.map(([source, target]) => ({ source, target }))))
      .force("charge", forceManyBody().strength(-repulsion).theta(1.2))
      .force("x", forceX().strength(0.04))
      .force("y", forceY().strength(0.04))
      .tick(ticks)
      .nodes();
  });
}

/** Places patches at their coordinates, or by a force layout if they have none. */
export function layOutNetwork(network: Network): NetworkLayout {
  const { patches, source, target, x, y } = network;
  const located =
    x && y ? [...patches.keys()].filter((patch) => Number.isFinite(x[patch] + y[patch])) : [];
  const shown =
    located.length > 0 ? thin(located, MOST_MAPPED) : neighbourhood(network, MOST_LAID_OUT);
  const places = new Int32Array(patches.length).fill(-1);
  shown.forEach((patch, node) => (places[patch] = node));
  const degrees = new Int32Array(patches.length);
  const all: [number, number][] = [];
  source.forEach((from, link) => {
    degrees[from]++;
    degrees[target[link]]++;
    if (places[from] >= 0 && places[target[link]] >= 0)
      all.push([places[from], places[target[link]]]);
  });
  const links = thin(all, MOST_LINKS);
  const points =
    x && y && located.length > 0
      ? shown.map((patch) => ({ x: x[patch], y: y[patch] }))
      : forceLayout(shown.length, links);
  const nodes = points.map(({ x, y }, k) => ({ patch: shown[k], x, y, degree: degrees[shown[k]] }));
  return { nodes, links };
}
