import { type Boundary, type Grid, moransI, type Space } from "@coexist/core";
import { flatten, type Places } from "@coexist/core/internal";

/** The sites of a run: the cells of a grid, or patches at coordinates. */
export interface Landscape {
  /** Each site's quality or environment. NaN is no habitat. */
  values: Float64Array;
  /** The number of sites that are habitat. */
  patches: number;
  /** 1 / area for each site, unless all are 1. */
  perArea?: Float64Array;
  leastArea: number;
  /** Whether dispersal can carry seeds out of the habitat. */
  leaks: boolean;
  moransI: number;
  space: Space;
}

const known = new WeakMap<Grid, Partial<Record<Boundary, Landscape>>>();

/** A grid never changes, so one from a file is surveyed once for a whole sweep. */
export function gridLandscape(grid: Grid, boundary: Boundary): Landscape {
  const ofGrid = known.get(grid) ?? {};
  known.set(grid, ofGrid);
  if (ofGrid[boundary]) return ofGrid[boundary];
  const { values } = grid;
  let patches = 0;
  for (let cell = 0; cell < values.length; cell++) if (!Number.isNaN(values[cell])) patches++;
  return (ofGrid[boundary] = {
    values,
    patches,
    leastArea: 1,
    leaks: boundary === "absorbing" || (boundary === "periodic" && patches < values.length),
    moransI: moransI(grid, boundary),
    space: { kind: "grid", grid },
  });
}

export function patchLandscape(
  places: Places,
  values: Float64Array,
  area: Float64Array,
): Landscape {
  const none = new Int32Array();
  const unlinked = { patches: places.patches, source: none, target: none, directed: false };
  return {
    values,
    patches: values.length,
    perArea: area.every((size) => size === 1) ? undefined : area.map((size) => 1 / size),
    leastArea: area.reduce((least, size) => Math.min(least, size)),
    leaks: false,
    moransI: NaN,
    space: { kind: "network", networks: [{ ...unlinked, ...flatten(places) }] },
  };
}

export function meanOver({ values, patches }: Landscape, density: Float64Array): number {
  let sum = 0;
  for (let x = 0; x < values.length; x++) if (!Number.isNaN(values[x])) sum += density[x];
  return sum / patches;
}

/** A copy, with NaN outside the habitat. */
export function onHabitat({ values }: Pick<Landscape, "values">, map: Float64Array): Float64Array {
  const copy = map.slice();
  for (let x = 0; x < values.length; x++) if (Number.isNaN(values[x])) copy[x] = NaN;
  return copy;
}
