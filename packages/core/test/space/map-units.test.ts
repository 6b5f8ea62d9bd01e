import { expect, test } from "vitest";
import { gridDifference } from "../../src/space/grid-difference.js";
import type { Georeference } from "../../src/space/grid.js";
import { cellSize, describeUnevenCells, inDegrees } from "../../src/space/map-units.js";

const gridAt = (place: Partial<Georeference> = {}, rows = 2) => ({
  rows,
  columns: 3,
  values: new Float64Array(3 * rows),
  georeference: { left: 20, top: 61, cellWidth: 1, cellHeight: 1, ...place },
});
const globe = 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]]]';
const utm = (meridian: number, name = `UTM ${meridian}`) =>
  `PROJCS["${name}",${globe},PARAMETER["central_meridian",${meridian}],PARAMETER["scale_factor",0.9996]]`;
const keys = (model: number) => ({ directory: [1, 1, 0, 1, 1024, 0, 1, model] });

test.each([
  [{ wkt: globe }, true],
  [{ wkt: `COMPD_CS["with heights",${globe}]` }, true],
  [{ wkt: 'GEOGCRS["WGS 84"]' }, true],
  [{ wkt: "Projection    GEOGRAPHIC\nUnits DD" }, true],
  [{ geoKeys: keys(2) }, true],
  [{ geoKeys: keys(32767), wkt: globe }, true],
  [{ wkt: utm(3) }, false],
  [{ wkt: `COMPD_CS["with heights",${utm(3)}]` }, false],
  [{ geoKeys: keys(1) }, false],
  [undefined, false],
])("%j is in degrees: %s", (projection, expected) => {
  expect(inDegrees(gridAt({ projection }).georeference)).toBe(expected);
});

test("a degree is 111.2 km, and half that from west to east at 60°", () => {
  const grid = gridAt({ degrees: true });
  expect(cellSize(grid).height).toBeCloseTo(111.195, 3);
  expect(cellSize(grid).width).toBeCloseTo(111.195 / 2, 3);
  expect(cellSize(grid, 0).width).toBeLessThan(cellSize(grid, 1).width);
  expect(describeUnevenCells(grid)).toMatch(/degrees.*54.8 km wide and 111 km tall/);
});

test("cells are uneven by their size on the ground", () => {
  expect(describeUnevenCells(gridAt())).toBeUndefined();
  expect(describeUnevenCells(gridAt({ degrees: true, top: 5 }))).toBeUndefined();
  expect(describeUnevenCells(gridAt({ degrees: true, cellWidth: 2 }))).toBeUndefined();
  expect(describeUnevenCells(gridAt({ cellWidth: 2 }))).toBe("has cells 2 wide and 1 tall");
});

test("what differs between two grids is named", () => {
  const base = gridAt({ projection: { wkt: utm(3) } });
  const against = (place: Partial<Georeference>, rows?: number) =>
    gridDifference(base, gridAt(place, rows));
  expect(against({ left: 20.001 })).toBeUndefined();
  expect(against({ projection: { wkt: utm(3, "Another wording") } })).toBeUndefined();
  expect(against({}, 3)).toMatch(/^size: 2 × 3 cells against 3 × 3/);
  expect(against({ left: 20.5 })).toMatch(/corner/);
  expect(against({ cellWidth: 1.05 })).toMatch(/cells' size/);
  expect(against({ projection: { wkt: utm(9) } })).toBe("the projection: UTM 3 against UTM 9");
  expect(against({ degrees: true })).toMatch(/degrees/);
});
