import { BoundedCache, type Grid, InputError, type SetUpContext } from "@coexist/core";
import { cellSize, describeUnevenCells, inDegrees } from "@coexist/core/internal";
import { byKernel } from "../dispersal/by-kernel.js";
import type { Dispersal } from "../dispersal/dispersal.js";
import { kernels } from "../dispersal/kernels.js";
import { toNeighbours } from "../dispersal/to-neighbours.js";
import { gridLandscape } from "../landscape/landscape.js";
import { bestOf } from "../landscape/quality.js";
import { defaultDispersal, type Plant } from "../parameters.js";
import { type GridSource, gridSource, isDrawnMap, requireOneGrid } from "./grid-maps.js";
import { type GivenMap, habitatMaps, type Inputs, mapOf } from "./inputs.js";
import { doubtUnits, type Setting } from "./setting.js";

/** A reflecting edge makes dispersal depend on the habitat, and costly to set up. */
const reflected = new BoundedCache<Dispersal>(25_000_000);

/** One kernel serves all rows, though cells in degrees narrow towards the poles. */
function doubtLatitudes(grid: Grid, name: string, warn: SetUpContext["warn"]): void {
  const middle = cellSize(grid).width;
  const errors = [0, grid.rows - 1].map((row) => Math.abs(cellSize(grid, row).width / middle - 1));
  if (Math.max(...errors) <= 0.05) return;
  warn(
    `${name} spans so many degrees of latitude that distances from east to west are off by up to ${Math.round(100 * Math.max(...errors))}% at its edges; project the map in a GIS`,
  );
}

/** Every map on one grid. Without a landscape, the habitat is where any species' map has data. */
export function gridSetting(inputs: Inputs, warn: SetUpContext["warn"]): Setting {
  const { params, species } = inputs;
  const habitats = habitatMaps(inputs);
  const boundary =
    params.boundary ?? (habitats.every(({ map }) => isDrawnMap(map)) ? "periodic" : "absorbing");
  const isEnvironment = species.some(({ optimum }) => optimum !== undefined);
  const sources = new Map<object | string, GridSource>();
  let model: GridSource | undefined;
  const sourceOf = (given: GivenMap): GridSource => {
    // Species that share a recipe each draw their own map.
    const key = isDrawnMap(given.map) ? given.label : given.map;
    let source = sources.get(key);
    if (source) return source;
    source = gridSource(given, inputs, boundary, isEnvironment && given.label === "landscape");
    if (model) requireOneGrid(source, model, given);
    // Later maps are held to the one that says most about where it lies.
    const [own, known] = [source, model].map((map) => map?.shape.georeference);
    if (!model || (own && !known) || (own?.projection && !known?.projection)) model = source;
    sources.set(key, source);
    return source;
  };
  const layouts = habitats.map(sourceOf).slice(0, params.landscape ? 1 : undefined);
  species.flatMap((one) => mapOf(one, "initial") ?? []).forEach(sourceOf);
  const { name, shape } = model as GridSource;
  const { rows, columns, georeference } = shape;
  const frame = shape as Grid;

  function toNeighboursOf({ dispersal = defaultDispersal }: Plant): (grid: Grid) => Dispersal {
    const uneven = dispersal > 0 && describeUnevenCells(frame);
    if (uneven) {
      warn(
        `${name} ${uneven}, but "dispersal" treats all four neighbours alike; give dispersalDistance in its place, or project the map to square cells in a GIS`,
      );
    }
    return (grid) => toNeighbours(grid, boundary, dispersal);
  }

  function byKernelOf(plant: Plant, distance: number): (grid: Grid) => Dispersal {
    const { width, height } = cellSize(frame);
    const isInDegrees = georeference !== undefined && inDegrees(georeference);
    const unit = isInDegrees ? "km" : georeference ? "the map's own" : "cells";
    const extent = Math.max(rows * height, columns * width);
    doubtUnits(plant, { extent, grain: Math.min(width, height), unit }, warn);
    if (isInDegrees) doubtLatitudes(frame, name, warn);
    const periodic = boundary === "periodic";
    const axes = [
      { cells: rows, width: height / distance, periodic },
      { cells: columns, width: width / distance, periodic },
    ];
    const { kernel = "exponential", emigration = 1 } = plant;
    return ({ values }) =>
      byKernel(kernel, axes, emigration, boundary === "reflecting" ? values : undefined);
  }

  return {
    sites: rows * columns,
    isDrawn: [...sources.values()].some(({ isDrawn }) => isDrawn),
    landscape(run) {
      const grids = layouts.map(({ grid }) => grid(run));
      const values = bestOf(grids.map((grid) => grid.values));
      const isWhole = values === grids[0].values && georeference === grids[0].georeference;
      const grid = isWhole
        ? grids[0]
        : { rows, columns, values, ...(georeference && { georeference }) };
      return gridLandscape(grid, boundary);
    },
    valuesOf: (given) => (run) => sourceOf(given).grid(run).values,
    dispersalOf(plant) {
      if (plant.network) {
        throw new InputError(
          "links patches, but the landscape is a grid; remove it, or give a landscape of kind: patches",
          plant.pathOf("network"),
        );
      }
      const { dispersalDistance: distance, dispersal = NaN, emigration = 1 } = plant;
      const on = distance === undefined ? toNeighboursOf(plant) : byKernelOf(plant, distance);
      const traits = [
        kernels[plant.kernel ?? "exponential"],
        distance ?? NaN,
        dispersal,
        emigration,
      ];
      return ({ space, values }) => {
        const { grid } = space as { grid: Grid };
        if (boundary !== "reflecting") return on(grid);
        return reflected.get([grid, ...traits], values.length + 100, () => on(grid));
      };
    },
  };
}
