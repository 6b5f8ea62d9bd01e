import type { Georeference, Grid } from "./grid.js";
import { inDegrees } from "./map-units.js";

const nameIn = (wkt: string): string => /"([^"]{1,80})"/.exec(wkt)?.[1] ?? "one without a name";

/** Programs word one projection differently, but agree on the ellipsoid and the parameters. */
function numbersIn(wkt: string): string | undefined {
  if (!/\b(PROJ|GEOG)CS\s*\[/.test(wkt)) return undefined;
  const found = wkt.matchAll(/(?:SPHEROID|PARAMETER)\s*\[\s*"[^"]*"\s*,\s*([-+.\de]+)/gi);
  const numbers = Array.from(found, ([, number]) => Number(Number(number).toPrecision(7)));
  // Some leave out a parameter that is 0 or 1, and some give one twice.
  return [...new Set(numbers.filter((it) => it !== 0 && it !== 1))].sort().join();
}

function projectionDifference(a: Georeference, b: Georeference): string | undefined {
  const [first, second] = [a, b].map(({ projection }) => projection?.wkt ?? "");
  const [one, other] = [first, second].map(numbersIn);
  if (one !== undefined && other !== undefined && one !== other) {
    return `the projection: ${nameIn(first)} against ${nameIn(second)}`;
  }
  const bothKnown = [a, b].every((it) => it.projection ?? it.degrees !== undefined);
  return bothKnown && inDegrees(a) !== inDegrees(b)
    ? "the units: only one is in degrees"
    : undefined;
}

/**
 * What keeps two maps from sharing one grid, to follow "they differ in"; undefined if nothing does.
 * A place or a projection that one of them does not state is taken to agree.
 */
export function gridDifference(first: Grid, second: Grid): string | undefined {
  const { rows, columns } = first;
  if (rows !== second.rows || columns !== second.columns) {
    return `size: ${rows} × ${columns} cells against ${second.rows} × ${second.columns}`;
  }
  const [a, b] = [first.georeference, second.georeference];
  if (!a || !b) return undefined;
  // A tenth of a cell, over the whole map, allows for a header with few decimals.
  const apart = (across: number, down: number): boolean =>
    Math.abs(across) > a.cellWidth / 10 || Math.abs(down) > a.cellHeight / 10;
  const projection = projectionDifference(a, b);
  if (projection) return projection;
  if (apart((a.cellWidth - b.cellWidth) * columns, (a.cellHeight - b.cellHeight) * rows)) {
    return `the cells' size: ${a.cellWidth} × ${a.cellHeight} against ${b.cellWidth} × ${b.cellHeight}`;
  }
  if (apart(a.left - b.left, a.top - b.top)) {
    return `the top left corner: (${a.left}, ${a.top}) against (${b.left}, ${b.top})`;
  }
  return undefined;
}
