import type { Network, NetworkFile } from "@coexist/core";
import { fileKind } from "../file-kind.js";
import { startOf } from "../grid/esri-ascii.js";
import type { Notes } from "../reading.js";
import { findBlock } from "../sheet/block.js";
import { openSheet, sheetFromText } from "../sheet/open-sheet.js";
import type { Sheet } from "../sheet/sheet.js";
import { headerTest } from "../table/roles.js";
import { readText } from "../text/decode-text.js";
import { networkFromAdjacency } from "./adjacency.js";
import { networkFromEdgeList } from "./edge-list.js";
import { adjacencyLayout } from "./layout.js";
import { linkFields } from "./link-columns.js";

/** NetworkX ends each line with the link's attributes: `a b {'weight': 0.5}`. */
function withPlainWeights(text: string): string {
  if (!/^[^\n{]+\{('.*)?\}$/m.test(text.slice(0, 2000))) return text;
  return text.replaceAll(/(.)\{[^\n{]*\}$/gm, (attributes, delimiter: string) => {
    const weight = /'weight': (?:np\.\w+\()?([^,)}]+)/.exec(attributes)?.[1];
    return weight === undefined ? "" : delimiter + weight;
  });
}

function networkFromSheet(sheet: Sheet, options: NetworkFile): Network {
  const block = findBlock(sheet, headerTest(linkFields, options.columns));
  const layout = adjacencyLayout(block, options);
  return layout
    ? networkFromAdjacency(block, layout, options.directed)
    : networkFromEdgeList(block, options);
}

export async function networkFrom(
  bytes: Uint8Array,
  options: NetworkFile,
  notes: Notes,
): Promise<Network> {
  if (fileKind(bytes, notes) !== "text") {
    return networkFromSheet(await openSheet(bytes, options, notes), options);
  }
  const start = startOf(bytes);
  if (/^\s*<(\?xml|!|(\w+:)?(graphml|gexf))/i.test(start)) {
    const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([^"']+)/i.exec(start)?.[1];
    const text = await readText(bytes, notes, options.encoding ?? declared);
    return (await import("./graph-xml.js")).networkFromXml(text, options, notes);
  }
  if (/^\s*(\*vertices|graph\s*\[|(strict )?(di)?graph\b.*\{|Creator ")/i.test(start)) {
    throw notes.fault("is a Pajek, GML or DOT file; save it as GraphML or as an edge list");
  }
  const text = withPlainWeights(await readText(bytes, notes, options.encoding));
  return networkFromSheet(sheetFromText(text, options, notes), options);
}
