import { type GridFile, isInputError, limits } from "@coexist/core";
import { counted, quoted } from "../reading.js";
import { type Block, bodyRows } from "../sheet/block.js";
import { numberReader } from "../sheet/number-reader.js";
import { rangeOf } from "../value-range.js";
import { type Axis, axisThrough, placeOnAxis } from "./lattice.js";
import { findPointColumns, type PointColumns } from "./point-columns.js";
import type { StoredGrid } from "./stored-grid.js";

type Points = Record<"x" | "y" | "value" | "line", number[]>;

function readPoints(block: Block, columns: PointColumns): Points {
  const points: Points = { x: [], y: [], value: [], line: [] };
  const read = numberReader(block);
  const roles = (["x", "y", "value"] as const).map((role) => ({
    list: points[role],
    at: columns[role],
    label: `column ${columns[role] + block.margin + 1}`,
  }));
  const width = Math.max(...block.sample.map(({ cells }) => cells.length));
  for (const { cells, line } of bodyRows(block, columns.hasHeader)) {
    const count = points.line.push(line);
    block.notes.requireWithin(count, limits.gridCells, "grid cells", line);
    for (const { list, at, label } of roles) list.push(read(cells[at], line, label));
    const isWhole = cells.length > columns.value && !cells.slice(width).some(Boolean);
    if (!isWhole || Number.isNaN(points.x[count - 1] + points.y[count - 1])) {
      throw block.notes.fault("is not an x, a y and a value; correct or remove it", line);
    }
  }
  if (points.line.length === 0) throw block.notes.fault("has names but no values; add them");
  return points;
}

/** Any whole coordinates lie on some lattice, but on a true one each is used several times. */
function isScattered(across: Axis, down: Axis, points: number): boolean {
  return across.count * down.count > 4 * points && points < 1.5 * Math.max(across.used, down.used);
}

function gridOf(points: Points, { kind }: PointColumns, { notes }: Block): StoredGrid {
  const [across, down] = [axisThrough(points.x), axisThrough(points.y)];
  if (!across || !down || isScattered(across, down, points.line.length)) {
    throw notes.fault(
      'is a list of points that are not evenly spaced; rasterize it in a GIS, or write "layout: rows" if each line is a row of the map',
    );
  }
  const [rows, columns] = [down.count, across.count];
  notes.requireWithin(rows * columns, limits.gridCells, "grid cells");
  const values = new Float64Array(rows * columns).fill(NaN);
  const lines = new Int32Array(rows * columns);
  points.line.forEach((line, point) => {
    const up = placeOnAxis(down, points.y[point]);
    const row = kind === "indices" ? up : rows - 1 - up;
    const cell = row * columns + placeOnAxis(across, points.x[point]);
    if (lines[cell]) throw notes.fault(`is the same cell as line ${lines[cell]}; keep one`, line);
    [values[cell], lines[cell]] = [points.value[point], line];
  });
  if (kind === "indices") return { rows, columns, values };
  const [width, height] = [across.step || down.step || 1, down.step || across.step || 1];
  const top = down.first + (rows - 0.5) * height;
  const grid = { rows, columns, values, ...(kind === "degrees" && { degrees: true }) };
  return { ...grid, transform: [across.first - width / 2, width, 0, top, 0, -height] };
}

/** Whether three columns without telling names could form a lattice by chance. */
function mayBeChance({ x, y }: Points, { rows, columns }: StoredGrid): boolean {
  if (x.length < 4 || rows < 2 || columns < 2) return true;
  const small = [x, y].every((all) =>
    all.every((it) => Number.isInteger(it) && Math.abs(it) < 100),
  );
  const filled = x.length / (rows * columns);
  return filled < 1
    ? x.length < (small ? 30 : 6) || (x.length < 100 && filled < 0.5)
    : small && x.length < 6;
}

/** In a map three cells wide the columns are alike; coordinates and values have ranges of their own. */
function areUnlike({ x, y, value }: Points): boolean {
  const { lowest, highest } = rangeOf(value);
  const apart = [rangeOf(x), rangeOf(y)].every((it) => it.lowest > highest || it.highest < lowest);
  return x.length >= 10 && apart && highest > lowest;
}

function gridIfEvident(block: Block, columns: PointColumns): StoredGrid | undefined {
  let points: Points | undefined;
  let isLattice = false;
  try {
    const grid = gridOf((points = readPoints(block, columns)), columns, block);
    if (columns.kind || !mayBeChance(points, grid)) return grid;
    isLattice = points.x.length >= 4 && points.x.length === grid.values.length;
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
  if (columns.kind || isLattice || (points && areUnlike(points))) {
    block.notes.warn(
      'was read with one line for each row of the map, but may be x, y and a value; write "layout: points" or "layout: rows"',
    );
  }
  return undefined;
}

/** A grid from a sheet with one row for each cell, as GDAL's XYZ; undefined if it is no such sheet. */
export function gridFromPoints(block: Block, options: GridFile): StoredGrid | undefined {
  if (options.layout === "rows") return undefined;
  const { notes } = block;
  const columns = findPointColumns(block, options);
  if (!columns) {
    if (!options.layout) return undefined;
    throw notes.fault('needs three columns for "layout: points", or a header that names x and y');
  }
  // With "header: true", columns named x and y that form no lattice are columns of the map.
  const grid =
    options.layout || (columns.kind && !options.header)
      ? gridOf(readPoints(block, columns), columns, block)
      : gridIfEvident(block, columns);
  if (!grid) return undefined;
  const { layers = [] } = columns;
  const name = layers[(options.band ?? 1) - 1];
  notes.add(`one row for each cell${name ? `, with its value in ${quoted(name)}` : ""}`);
  if (layers.length > 1 && options.band === undefined) {
    notes.warn(
      `has ${counted(layers.length, "column")} of values and the first, ${quoted(name)}, was read; choose with "band", from 1 to ${layers.length}`,
    );
  }
  return { ...grid, hasBands: layers.length > 0 };
}
