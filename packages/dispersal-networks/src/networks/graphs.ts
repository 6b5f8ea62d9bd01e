import {
  InputError,
  limits,
  type Network,
  networkFromLinks,
  type Path,
  requireWithin,
  withoutWeightless,
} from "@coexist/core";
import { DirectedGraph, UndirectedGraph } from "graphology";
import type { AbstractGraph as Graph } from "graphology-types";

export type { Graph };

/** Tests by shape, because the caller may have another copy of graphology. */
export function isGraph(value: unknown): value is Graph {
  return typeof (value as Graph | null)?.forEachUndirectedEdge === "function";
}

/** Patches become nodes, with `x` and `y` where known; links become edges, with any `weight`. */
export function graphOf({ patches, source, target, weight, directed, x, y }: Network): Graph {
  const graph = new (directed ? DirectedGraph : UndirectedGraph)({ allowSelfLoops: false });
  patches.forEach((name, patch) => graph.addNode(name, x && y ? { x: x[patch], y: y[patch] } : {}));
  source.forEach((from, link) => {
    graph.addEdge(patches[from], patches[target[link]], weight ? { weight: weight[link] } : {});
  });
  return graph;
}

/** The reverse of `graphOf`. In a graph with some directed edges, the others lead both ways. */
export function networkOf(graph: Graph, path: Path): Network {
  if (graph.order === 0) throw new InputError("the graph has no nodes; add its patches", path);
  requireWithin(graph.order, limits.patches, "patches", path);
  const patches = graph.nodes();
  const placeOf = new Map(patches.map((name, place) => [name, place]));
  const directed = graph.directedSize > 0;
  const [source, target, weights]: number[][] = [[], [], []];
  const add = (from: string, to: string, weight: number): void => {
    source.push(placeOf.get(from) as number);
    target.push(placeOf.get(to) as number);
    weights.push(weight);
  };
  graph.forEachEdge((edge, { weight = 1 }, from, to) => {
    if (!(Number.isFinite(weight) && weight >= 0)) {
      throw new InputError(
        `the link from "${from}" to "${to}" has weight ${typeof weight === "string" ? `"${weight}"` : weight}; give a number of at least 0`,
        path,
      );
    }
    add(from, to, weight);
    if (directed && graph.isUndirected(edge)) add(to, from, weight);
  });
  const weight = weights.some((value) => value !== 1) ? weights : undefined;
  const network = withoutWeightless(
    networkFromLinks(
      { patches, source, target, weight, directed },
      (detail) => new InputError(detail, path),
    ),
  );
  const [x, y] = ["x", "y"].map((axis) => graph.mapNodes((_, attributes) => attributes[axis]));
  if (![x, y].every((axis) => axis.every(Number.isFinite))) return network;
  return { ...network, x: Float64Array.from(x), y: Float64Array.from(y) };
}
