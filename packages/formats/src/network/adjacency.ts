import type { Network, NetworkFile } from "@coexist/core";
import { warnOfIdMargins } from "../matrix/id-margins.js";
import type { SquareLayout } from "../matrix/square-layout.js";
import { squareNames } from "../matrix/square-names.js";
import { squareValues } from "../matrix/square-values.js";
import type { Block } from "../sheet/block.js";
import type { SheetRow } from "../sheet/sheet.js";
import { isEndless } from "./like-distances.js";
import { LinkList } from "./link-list.js";

function withoutEndless(block: Block): Block {
  function* rows(): Generator<SheetRow> {
    for (const row of block.rows()) {
      yield { ...row, cells: row.cells.map((cell) => (isEndless(cell) ? "NA" : cell)) };
    }
  }
  return { ...block, rows };
}

/** A link leads from its row to its column; 0 or an empty cell is none. */
export function networkFromAdjacency(
  block: Block,
  layout: SquareLayout,
  options: NetworkFile,
): Network {
  const { directed: given, distances } = options;
  const { notes } = block;
  const { lines } = layout;
  notes.add(distances ? "matrix of distances" : "adjacency matrix");
  warnOfIdMargins(block, layout);
  const { names, rowOfColumn } = squareNames(block, layout);
  const links = new LinkList(notes, options);
  lines.forEach((line, row) => links.patch(names?.[row] ?? String(row + 1), line));

  const weights = lines.map(() => new Map<number, number>());
  const halves = [0, 1].map(() => ({ links: 0, zeros: 0 }));
  let symmetric = true;
  let row = 0;
  for (const values of squareValues(
    distances ? withoutEndless(block) : block,
    layout,
    rowOfColumn,
  )) {
    values.forEach((weight, column) => {
      if (weight) links.link(row, column, weight, lines[row]);
      if (column === row) return;
      const half = halves[Number(column > row)];
      if (weight) half.links++;
      if (weight === 0) half.zeros++;
      if (column < row) symmetric &&= (weights[column].get(row) ?? 0) === (weight || 0);
      else if (weight) weights[row].set(column, weight);
    });
    row++;
  }
  const bareHalf = symmetric ? undefined : halves.find((half) => half.links === 0);
  if (distances && halves.some((half) => half.links > 0 && half.zeros > 0)) {
    notes.warn(
      "a distance of 0 between two patches was read as no link; write NA where that is meant, and a tiny distance for patches in one place",
    );
  }
  if (given === undefined && bareHalf?.zeros && !distances) {
    throw notes.fault(
      'has links on one side of the diagonal only; add "directed: true" if they lead from row to column, or "directed: false" if they lead both ways',
    );
  }
  const directed = given ?? !(symmetric || bareHalf);
  if (directed) notes.add("links lead from row to column");
  return links.toNetwork(directed);
}
