import type { Network, NetworkFile } from "@coexist/core";
import { type Notes, quoted } from "../reading.js";
import { nameOf } from "../sheet/cell.js";
import { type GraphElement, parseGraph, type ParsedGraph } from "./parse-graph.js";
import { LinkList } from "./link-list.js";
import { chooseWeight } from "./weight-attribute.js";

function numberIn(element: GraphElement, name: string, notes: Notes): number | undefined {
  const text = element.values.get(name);
  if (text === undefined) return undefined;
  const value = Number(text || NaN);
  if (Number.isFinite(value) || /^(na|nan|)$/i.test(text)) return value;
  throw notes.fault(`${name} is ${quoted(text)}; give a number`, element.line);
}

/** igraph and Gephi number the nodes and keep the user's names in an attribute. */
function patchNames({ nodes }: ParsedGraph, notes: Notes): string[] {
  const ids = nodes.map(({ id }) => id);
  const numbered = ids.every((id, at) => id === `n${at}`) || ids.every((id, at) => id === `${at}`);
  for (const attribute of numbered ? ["name", "label"] : []) {
    const names = nodes.map(({ values }) => nameOf(values.get(attribute)));
    if (names.includes("") || new Set(names).size < names.length) continue;
    notes.add(`patch names from ${quoted(attribute)}`);
    return names;
  }
  if (numbered && nodes.some(({ values }) => values.get("name"))) {
    notes.warn(
      '"name" is missing or repeated among the nodes, so the patches are named by their ids; give each node a name of its own',
    );
  }
  return ids.map((id) => nameOf(id) || id);
}

const coordinateNames = [
  ["x", "y"],
  ["lon", "lat"],
  ["long", "lat"],
  ["longitude", "latitude"],
  ["position x", "position y"],
];

function coordinatesOf(nodes: GraphElement[], notes: Notes): Pick<Network, "x" | "y"> {
  for (const pair of coordinateNames) {
    if (!nodes.some(({ values }) => pair.every((name) => values.has(name)))) continue;
    const [x, y] = pair.map((name) =>
      Float64Array.from(nodes, (node) => numberIn(node, name, notes) ?? NaN),
    );
    const lacking = nodes.find((_, at) => Number.isNaN(x[at] + y[at]));
    if (!lacking) {
      notes.add(`coordinates from ${pair.join(" and ")}`);
      return { x, y };
    }
    notes.warn(
      `node ${quoted(lacking.id)} has no ${pair.join(" and ")}, so these were left out for all`,
      lacking.line,
    );
  }
  return {};
}

function weightAttribute({ edges }: ParsedGraph, options: NetworkFile, notes: Notes): string {
  const known = new Map<string, string>();
  for (const { values } of edges) for (const [name, value] of values) known.set(name, value);
  const name = chooseWeight(known, options, notes) ?? "";
  const twice = edges.find(({ repeated }) => repeated?.includes(name));
  if (twice) {
    notes.warn(
      `a link has two values for ${quoted(name)}, and the last counts; keep one`,
      twice.line,
    );
  }
  return name;
}

/** A network from GraphML or GEXF. In a directed network, an undirected link becomes two. */
export function networkFromXml(text: string, options: NetworkFile, notes: Notes): Network {
  if (options.where) throw notes.fault('is not a table, so "where" cannot choose rows; remove it');
  const graph = parseGraph(text, notes);
  const { nodes, edges } = graph;
  const links = new LinkList(notes, options);
  const names = patchNames(graph, notes);
  const places = new Map<string, number>();
  nodes.forEach(({ id, line }, at) => {
    if (links.patch(names[at], line) < at) {
      throw notes.fault(`two nodes have the id ${quoted(id)}; keep one`, line);
    }
    places.set(id, at);
  });
  const weightName = weightAttribute(graph, options, notes);
  const ownDirected = edges.length > 0 ? edges.some((edge) => edge.directed) : graph.directed;
  const directed = options.directed ?? ownDirected;
  for (const edge of edges) {
    const [from, to] = [edge.source, edge.target].map((id) => {
      const place = places.get(id);
      if (place !== undefined) return place;
      throw notes.fault(
        `a link ends at ${quoted(id)}, which is not a node; add the node`,
        edge.line,
      );
    });
    const weight = numberIn(edge, weightName, notes);
    links.link(from, to, weight, edge.line);
    if (directed && ownDirected && !edge.directed && from !== to)
      links.link(to, from, weight, edge.line);
  }
  const network = links.toNetwork(directed, weightName);
  const nodeNamed = new Map(names.map((name, at) => [name, nodes[at]]));
  const inOrder = network.patches.map((name) => nodeNamed.get(name) as GraphElement);
  return { ...network, ...coordinatesOf(inOrder, notes) };
}
