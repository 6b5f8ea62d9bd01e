import { type GridFile, listNames } from "@coexist/core";
import { counted, quoted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { isWord } from "../sheet/cell.js";
import { extentOf } from "../sheet/sheet.js";

/** Which columns, from 0, would hold what if each row of a sheet were one cell of the map. */
export interface PointColumns {
  x: number;
  y: number;
  value: number;
  hasHeader: boolean;
  /** What the header calls the coordinates, if it says. */
  kind?: "plane" | "degrees" | "indices";
  /** The names of the columns of values, where there is a choice. */
  layers?: string[];
}

const namesOfAxes: [kind: PointColumns["kind"], x: RegExp, y: RegExp][] = [
  [
    "degrees",
    /^(decimal)?(lon|long|lng|longitude)([._ ]\w+)?$/i,
    /^(decimal)?lat(itude)?([._ ]\w+)?$/i,
  ],
  [
    "plane",
    /^(point_|coords?[._]|utm_?)?(x|east(ing)?)(_?coord)?$/i,
    /^(point_|coords?[._]|utm_?)?(y|north(ing)?)(_?coord)?$/i,
  ],
  // R's melt() and as.table() call the row Var1 and the column Var2.
  ["indices", /^(col|column|Var2)$/i, /^(row|Var1)$/i],
];
const rowLabel = /^(|X|Unnamed: 0|\.\.\.1|cell|f?id|pointid|objectid|index)$/i;

/** Undefined if the sheet has neither named coordinates nor exactly three columns. */
export function findPointColumns(block: Block, options: GridFile): PointColumns | undefined {
  const [top, ...body] = block.sample;
  const width = Math.max(...block.sample.map(extentOf));
  const hasHeader = options.header ?? top.cells.some(isWord);
  const header = hasHeader ? top.cells.slice(0, extentOf(top)) : [];
  // R leaves out the corner above its row names.
  const names = hasHeader && header.length === width - 1 ? ["", ...header] : header;
  for (const [kind, ...patterns] of namesOfAxes) {
    const [x, y] = patterns.map((pattern) => names.findLastIndex((name) => pattern.test(name)));
    // A map's columns may be lettered from a to z, or run on from Var1 and Var2.
    if (x < 0 || y < 0 || /^w$/i.test(names[x - 1] ?? "") || names.includes("Var3")) continue;
    const spare = [...names.keys()].filter(
      (at) => at !== x && at !== y && !rowLabel.test(names[at]),
    );
    const numeric = spare.filter((at) => !body.some(({ cells }) => isWord(cells[at] ?? "")));
    const layers = numeric.length > 0 ? numeric : spare;
    const value = layers[(options.band ?? 1) - 1];
    if (value !== undefined)
      return { x, y, value, hasHeader, kind, layers: layers.map((at) => names[at]) };
    throw block.notes.fault(
      layers.length === 0
        ? `has the coordinates ${listNames([names[x], names[y]])} but no column of values; add one`
        : `has ${counted(layers.length, "column")} of values, so no band ${options.band}; choose from 1 (${quoted(names[layers[0]])}) to ${layers.length}`,
      top.line,
    );
  }
  const x = Number(options.rowNames ?? (hasHeader && names[0] === ""));
  return width - x === 3 ? { x, y: x + 1, value: x + 2, hasHeader } : undefined;
}
