export interface Cell {
  row: number;
  column: number;
}

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

const clamp = (position: number, length: number): number =>
  Math.min(length - 1, Math.max(0, position));

/** Where an arrow key leads from a cell. Undefined for any other key. */
export function afterArrow(
  event: KeyboardEvent,
  from: Cell,
  { rows, columns }: { rows: number; columns: number },
): Cell | undefined {
  if (!Object.hasOwn(MOVES, event.key)) return undefined;
  event.preventDefault();
  const [down, right] = MOVES[event.key];
  return { row: clamp(from.row + down, rows), column: clamp(from.column + right, columns) };
}

/** The cell under the pointer, on an element that shows a whole grid. */
export function cellUnder(
  { currentTarget, clientX, clientY }: MouseEvent,
  { rows, columns }: { rows: number; columns: number },
): Cell {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return {
    row: clamp(Math.floor((rows * (clientY - top)) / height), rows),
    column: clamp(Math.floor((columns * (clientX - left)) / width), columns),
  };
}
