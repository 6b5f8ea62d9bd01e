import type { Network, NetworkFile } from "@coexist/core";
import { fileKind } from "../file-kind.js";
import { startOf } from "../grid/esri-ascii.js";
import { withoutExtraColumns } from "../matrix/extra-columns.js";
import type { Notes } from "../reading.js";
import { findBlock } from "../sheet/block.js";
import { isNumeral, isWord } from "../sheet/cell.js";
import { openSheet, sheetFromText } from "../sheet/open-sheet.js";
import { firstRows, type Sheet, usualWidth } from "../sheet/sheet.js";
import { isJson } from "../table/geojson.js";
import { headerTest } from "../table/roles.js";
import { readText } from "../text/decode-text.js";
import { networkFromAdjacency } from "./adjacency.js";
import { networkFromEdgeList } from "./edge-list.js";
import { adjacencyLayout, saysEdges } from "./layout.js";
import { isLgl, networkFromLgl } from "./lgl.js";
import { linkFields } from "./link-columns.js";
import { chooseWeight } from "./weight-attribute.js";

/** NetworkX ends each line with the link's attributes: `a b {'weight': 0.5}`. */
function withPlainWeights(text: string, options: NetworkFile, notes: Notes): string {
  const attribute = /'([^'\n]+)': (?:np\.\w+\()?([^,)}\n]+)/g;
  const valuesIn = (part: string): Map<string, string> =>
    new Map(Array.from(part.matchAll(attribute), ([, key, value]) => [key.toLowerCase(), value]));
  const name = chooseWeight(valuesIn(text), options, notes);
  return text.replaceAll(/(.)\{[^\n{]*\}$/gm, (attributes, delimiter: string) => {
    const weight = name && valuesIn(attributes).get(name);
    return weight === undefined ? "" : delimiter + weight;
  });
}

/** A first link with a weight, above links without one, has the shape of a title: "a b 3". */
function startsWithLink(sheet: Sheet): boolean {
  const [first, ...rest] = firstRows(sheet.rows(), 60);
  if (sheet.options.header || first?.cells.length !== 3 || !isNumeral(first.cells[2])) return false;
  if (usualWidth(rest.map(({ cells }) => cells.length)) !== 2) return false;
  const ends = first.cells.slice(0, 2);
  for (const { cells, line } of sheet.rows()) {
    if (line > first.line && cells.some((cell) => isWord(cell) && ends.includes(cell))) return true;
  }
  return false;
}

function networkFromSheet(sheet: Sheet, options: NetworkFile): Network {
  const block = startsWithLink(sheet)
    ? { ...sheet, sample: firstRows(sheet.rows(), 60), knownHeader: false, margin: 0 }
    : findBlock(sheet, headerTest(linkFields(options), options.columns));
  const square = saysEdges(block, options) ? block : withoutExtraColumns(block, "by name");
  const layout = adjacencyLayout(square, options);
  return layout
    ? networkFromAdjacency(square, layout, options)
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
  if (isJson(start)) {
    throw notes.fault(
      'is JSON; for the places in a GeoJSON file, give "kind: distance" and a "radius" or a "decay", without "distances"; save any other network as GraphML or as an edge list',
    );
  }
  const text = await readText(bytes, notes, options.encoding);
  if (!options.layout && isLgl(text, options.file)) return networkFromLgl(text, options, notes);
  if (!/^[^\n{]+\{('.*)?\}$/m.test(text.slice(0, 2000))) {
    return networkFromSheet(sheetFromText(text, options, notes), options);
  }
  const sheet = sheetFromText(withPlainWeights(text, options, notes), options, notes);
  // A name under "columns" was that of an attribute, which is now the third column.
  const { weight, ...ends } = options.columns ?? {};
  return networkFromSheet(
    sheet,
    typeof weight === "string" ? { ...options, columns: ends } : options,
  );
}
