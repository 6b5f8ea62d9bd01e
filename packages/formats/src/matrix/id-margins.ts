import { listNames } from "@coexist/core";
import type { Block } from "../sheet/block.js";
import { isWhole, nameOf } from "../sheet/cell.js";
import type { SquareLayout } from "./square-layout.js";

/** Warns if the first row and column, read as values, could be ids, as Circuitscape writes them. */
export function warnOfIdMargins(block: Block, layout: SquareLayout): void {
  const { size, rowNames, columnNames } = layout;
  if (rowNames || columnNames || size < 3 || block.options.header !== undefined) return;
  const [first, ...rest] = block.sample;
  const ids = first.cells.slice(1, size).map((cell) => nameOf(cell));
  if (!ids.every(isWhole) || new Set(ids).size < ids.length) return;
  if (!rest.every(({ cells }, row) => nameOf(cells[0]) === ids[row])) return;
  const rises = ids.every((id, at) => at === 0 || Number(id) > Number(ids[at - 1]));
  const inner = rest.flatMap(({ cells }) => cells.slice(1, size));
  const standsOut = inner.some((cell) => /[.,]\d*[1-9]/.test(cell));
  if (!standsOut && !(size > 3 && (rises || inner.every((cell) => /^[01]$/.test(cell))))) return;
  block.notes.warnOfGuess(
    `has ${listNames(ids, 4)} in its first row and its first column, and they were read as values; add "header: true" if they are ids, or "header: false" if not`,
    first.line,
  );
}
