import { forceLayout } from "@coexist/charts/internal";
import type { Network } from "@coexist/core";

const MOST_LINKS = 4000;

/** Where to draw a network, in a square from 0 to 1 with y pointing down. */
export interface Drawing {
  x: number[];
  y: number[];
  degree: number[];
  links: [number, number][];
}

type Points = Pick<Drawing, "x" | "y">;

function settle(count: number, links: Drawing["links"]): Points {
  const points = forceLayout(count, links);
  return { x: points.map(({ x }) => x), y: points.map(({ y }) => y) };
}

function fitSquare({ x, y }: Points): Points {
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const side = Math.max(span(x), span(y)) || 1;
  const fit = (values: number[]): number[] => {
    const middle = Math.min(...values) + span(values) / 2;
    return values.map((value) => 0.5 + (value - middle) / side);
  };
  return { x: fit(x), y: fit(y) };
}

/** The first `count` patches: at their coordinates if they have any, else pulled by their links. */
export function drawingOf(network: Network, count: number): Drawing {
  const degree = new Array<number>(count).fill(0);
  const links: Drawing["links"] = [];
  network.source.forEach((from, link) => {
    const to = network.target[link];
    if (from < count) degree[from]++;
    if (to < count) degree[to]++;
    if (from < count && to < count && links.length < MOST_LINKS) links.push([from, to]);
  });
  const x = Array.from(network.x?.subarray(0, count) ?? [NaN]);
  const y = Array.from(network.y?.subarray(0, count) ?? [NaN], (north) => -north);
  const isMapped = [...x, ...y].every(Number.isFinite);
  return { ...fitSquare(isMapped ? { x, y } : settle(count, links)), degree, links };
}
