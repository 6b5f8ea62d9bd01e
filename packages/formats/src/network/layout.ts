import type { NetworkFile } from "@coexist/core";
import { type SquareLayout, squareLayout } from "../matrix/square-layout.js";
import type { Block } from "../sheet/block.js";
import { isMissing, isNumeral, isWhole, isWord } from "../sheet/cell.js";
import { extentOf } from "../sheet/sheet.js";

/** Tells the two apart in a table so small that it has the shape of both; undefined if nothing does. */
function smallSquareIsAdjacency(block: Block, layout: SquareLayout): boolean | undefined {
  const { rowNames, columnNames, size } = layout;
  const body = block.sample.slice(columnNames ? 1 : 0).map(({ cells }) => cells);
  const values = body.map((cells) => cells.slice(rowNames ? 1 : 0).slice(0, size));
  if (values.flat().some(isWord)) return false;
  if (rowNames && columnNames?.every((name) => rowNames.includes(name))) return true;
  const ends = values.flatMap((cells) => cells.slice(0, 2));
  const isZero = (cell: string = ""): boolean =>
    isMissing(cell) || /^(0([.,]0*)?|false)$/i.test(cell);
  if (values.every((cells, row) => isZero(cells[row]))) {
    const isOneLinkOrMore = size === 2 && !columnNames && !rowNames && ends.every(isWhole);
    return isOneLinkOrMore && values[0][1] !== values[1][0] ? undefined : true;
  }
  if (rowNames && !columnNames) {
    const targetsAreWhole = values.every(([target]) => isWhole(target));
    return !targetsAreWhole || (rowNames.some(isWord) ? undefined : false);
  }
  if (!ends.every(isWhole)) return true;
  if (size > 2 && ends.every((cell) => /^[01]$/.test(cell))) return true;
  if (columnNames?.every(isNumeral) || values.some((cells) => !isWhole(cells[2] ?? "0")))
    return false;
  const symmetric = values.every((cells, row) =>
    cells.every((cell, at) => cell === values[at][row]),
  );
  const patches = new Set(ends.map(Number));
  const numberedInTurn = Math.max(...patches) <= patches.size;
  const hasSelfLink = values.some(([from, to]) => from === to);
  return numberedInTurn && !hasSelfLink && (size === 2 || !symmetric) ? false : undefined;
}

export function saysEdges(block: Block, { layout, columns, where }: NetworkFile): boolean {
  return layout ? layout === "edges" : !!(columns ?? where) || block.knownHeader;
}

/** The layout of an adjacency matrix, or undefined for an edge list. */
export function adjacencyLayout(block: Block, options: NetworkFile): SquareLayout | undefined {
  const { notes, sample } = block;
  if (saysEdges(block, options)) return undefined;
  const layout = squareLayout(block);
  // An edge list has up to three columns, and one more if its rows are numbered under a header.
  const isWide = sample.every((row) => extentOf(row) > (sample[0].cells.every(isNumeral) ? 3 : 4));
  if (typeof layout === "string") {
    if (!options.layout && !isWide) return undefined;
    throw notes.fault(
      `${layout}, but an adjacency matrix must be square; for an edge list, add "columns: { source, target }"`,
    );
  }
  if (options.layout || layout.size > 3) {
    const namesInSecond = sample.slice(1).every(({ cells }) => isWord(cells[1] ?? ""));
    return options.layout || !namesInSecond ? layout : undefined;
  }
  const isAdjacency = layout.size > 1 && smallSquareIsAdjacency(block, layout);
  if (isAdjacency !== undefined) return isAdjacency ? layout : undefined;
  throw notes.fault(
    'may be an edge list or an adjacency matrix; add "layout: edges" or "layout: adjacency"',
    sample[0].line,
  );
}
