import { type Network, type NetworkFile, suggestName } from "@coexist/core";
import { type Notes, quoted } from "../reading.js";
import { nameOf } from "../sheet/cell.js";
import { type GraphElement, parseGraph, type ParsedGraph } from "./parse-graph.js";
import { LinkList } from "./link-list.js";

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
  const known = new Set<string>();
  for (const { values } of edges) for (const name of values.keys()) known.add(name);
  const chosen = options.columns?.weight;
  const name = String(chosen ?? "weight").toLowerCase();
  if (known.has(name)) notes.add(`weight from ${quoted(name)}`);
  else if (chosen !== undefined) {
    const fix = known.size > 0 ? suggestName(name, [...known]) : 'remove "columns"';
    throw notes.fault(`its links have no attribute ${quoted(String(chosen))}; ${fix}`);
  } else if (known.size > 0) {
    notes.add(
      `no weights (columns: { weight } can choose from ${[...known].slice(0, 8).join(", ")})`,
    );
  }
  return name;
}

/** A network from GraphML or GEXF. In a directed network, an undirected link becomes two. */
export function networkFromXml(text: string, options: NetworkFile, notes: Notes): Network {
  if (options.where) throw notes.fault('is not a table, so "where" cannot choose rows; remove it');
  const graph = parseGraph(text, notes);
  const { nodes, edges } = graph;
  const links = new LinkList(notes);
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
    const weight = numberIn(edge, weightName, notes) ?? 1;
    if (Number.isNaN(weight)) {
      throw notes.fault("the weight is missing; give a number or remove the link", edge.line);
    }
    links.link(from, to, weight, edge.line);
    if (directed && ownDirected && !edge.directed && from !== to)
      links.link(to, from, weight, edge.line);
  }
  const network = links.toNetwork(directed);
  const nodeNamed = new Map(names.map((name, at) => [name, nodes[at]]));
  const inOrder = network.patches.map((name) => nodeNamed.get(name) as GraphElement);
  return { ...network, ...coordinatesOf(inOrder, notes) };
}
