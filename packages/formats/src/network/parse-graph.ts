import { limits } from "@coexist/core";
import { SaxesParser } from "saxes";
import { type Notes, quoted } from "../reading.js";

export interface GraphElement {
  id: string;
  line: number;
  /** Attributes by their name in lower case. */
  values: Map<string, string>;
  /** Attributes that it gives more than one value. */
  repeated?: string[];
}

export interface GraphEdge extends GraphElement {
  source: string;
  target: string;
  directed: boolean;
}

export interface ParsedGraph {
  directed: boolean;
  nodes: GraphElement[];
  edges: GraphEdge[];
}

type Attributes = Partial<Record<string, string>>;

/** An attribute as a GraphML `key` or a GEXF `attribute` declares it. */
interface Declaration {
  name: string;
  owner: string;
  fallback?: string;
}

const mostDepth = 100;

/** The nodes and edges of GraphML or GEXF, which differ in little but the names of their tags. */
export function parseGraph(text: string, notes: Notes): ParsedGraph {
  const parser = new SaxesParser();
  const graph: ParsedGraph = { directed: false, nodes: [], edges: [] };
  const declarations = new Map<string, Declaration>();
  const open: string[] = [];
  const given = new Set<string>();
  let [owner, content, graphs] = ["node", "", 0];
  let element: GraphElement | undefined;
  let declaration: Declaration | undefined;
  const fault = (detail: string): Error => notes.fault(detail, parser.line);

  function required(attributes: Attributes, name: string): string {
    const value = attributes[name]?.trim();
    if (value) return value;
    throw fault(`<${open.at(-1)}> has no ${name}; add it`);
  }

  function begin(kind: string, id: string, attributes: Attributes): GraphElement {
    const values = new Map<string, string>();
    for (const { name, owner, fallback } of declarations.values()) {
      if (fallback !== undefined && (owner === kind || owner === "all")) values.set(name, fallback);
    }
    const own = kind === "node" ? "label" : "weight";
    given.clear();
    if (attributes[own] !== undefined) {
      values.set(own, attributes[own].trim());
      given.add(own);
    }
    owner = kind;
    return { id, line: parser.line, values };
  }

  function give(name: string, value: string): void {
    if (!element) return;
    if (given.has(name) && element.values.get(name) !== value) (element.repeated ??= []).push(name);
    given.add(name);
    element.values.set(name, value);
  }

  function declared(id: string = ""): Declaration {
    const known = declarations.get(`${owner} ${id}`) ?? declarations.get(`all ${id}`);
    return known ?? { name: id.toLowerCase(), owner };
  }

  function openTag(tag: string, attributes: Attributes): void {
    if (tag === "graph") {
      if (++graphs > 1) throw fault("holds a second or nested graph; save one flat graph alone");
      graph.directed = (attributes.edgedefault ?? attributes.defaultedgetype) === "directed";
    } else if (tag === "hyperedge") {
      throw fault("holds a hyperedge; replace it with links between pairs of nodes");
    } else if (tag === "attributes") {
      owner = attributes.class ?? "node";
    } else if (tag === "key" || tag === "attribute") {
      const id = required(attributes, "id");
      const name = (attributes["attr.name"] ?? attributes.title ?? id).trim().toLowerCase();
      declaration = { name, owner: tag === "key" ? (attributes.for ?? "all") : owner };
      notes.requireWithin(declarations.size + 1, 1000, "attributes", parser.line);
      declarations.set(`${declaration.owner} ${id}`, declaration);
    } else if (tag === "node") {
      element = begin(tag, required(attributes, "id"), attributes);
      notes.requireWithin(graph.nodes.push(element), limits.patches, "patches", parser.line);
    } else if (tag === "edge") {
      const stated = attributes.directed ?? attributes.type;
      const edge = Object.assign(begin(tag, "", attributes), {
        source: required(attributes, "source"),
        target: required(attributes, "target"),
        directed: stated === undefined ? graph.directed : /^(true|1|directed)$/.test(stated),
      });
      notes.requireWithin(graph.edges.push(edge), limits.links, "links", parser.line);
      element = edge;
    } else if (tag === "data") {
      declaration = declared(attributes.key);
    } else if (tag === "attvalue") {
      const { name } = declared(attributes.for ?? attributes.id);
      give(name, attributes.value?.trim() ?? "");
    } else if (tag === "position" || tag === "Geometry") {
      // yEd's Geometry is in screen coordinates, whose y points down.
      const y = tag === "position" ? attributes.y : String(-Number(attributes.y));
      element?.values.set("position x", attributes.x ?? "").set("position y", y ?? "");
    }
  }

  parser.on("error", ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, "");
    throw fault(`the XML is damaged or cut off (${reason}); export it again`);
  });
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) throw fault("declares XML entities; save it without them");
  });
  parser.on("opentag", ({ name, attributes }) => {
    const tag = name.slice(name.indexOf(":") + 1);
    if (open.push(tag) > mostDepth) throw fault("the XML is nested too deeply; export it again");
    if (open.length === 1 && tag !== "graphml" && tag !== "gexf") {
      throw fault(`is XML of the kind ${quoted(tag)}; save the network as GraphML or GEXF`);
    }
    if (open.length === 1) notes.add(tag === "gexf" ? "GEXF" : "GraphML");
    content = "";
    openTag(tag, attributes as Attributes);
  });
  parser.on("text", (piece) => (content += piece));
  parser.on("cdata", (piece) => (content += piece));
  parser.on("closetag", () => {
    const tag = open.pop();
    if (tag === "default" && declaration) declaration.fallback = content.trim();
    if (tag === "data" && declaration) give(declaration.name, content.trim());
    if (tag === "node" || tag === "edge") element = undefined;
  });
  // A blank line before the XML declaration is a fault that every other reader forgives.
  parser.write(text.replace(/^(\s*)<\?xml[^>]*>/, "$1")).close();
  return graph;
}
