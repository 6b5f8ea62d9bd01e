import { InputError, limits, type Network, type Path } from "@coexist/core";
import KDBush from "kdbush";

/** Where patches lie: on a plane, or with `x` as longitude and `y` as latitude in degrees. */
export interface Places {
  patches: string[];
  x: Float64Array;
  y: Float64Array;
  geographic: boolean;
}

const earthRadius = 6371.0088; // km, the mean
const radians = Math.PI / 180;

/**
 * Points in space, where a great circle's chord is a straight line and neither the poles nor the
 * date line are special. The index sees only two axes, so the one that says least comes last.
 */
function pointsOnGlobe({ x: lon, y: lat }: Places): Float64Array[] {
  const fromAxis = lat.map((degrees) => earthRadius * Math.cos(degrees * radians));
  const axes = [
    lon.map((degrees, patch) => fromAxis[patch] * Math.cos(degrees * radians)),
    lon.map((degrees, patch) => fromAxis[patch] * Math.sin(degrees * radians)),
    lat.map((degrees) => earthRadius * Math.sin(degrees * radians)),
  ];
  const squares = (axis: Float64Array): number => axis.reduce((sum, x) => sum + x * x, 0);
  return axes.sort((a, b) => squares(a) - squares(b));
}

/** Kilometres east and north, true to scale at the mean latitude. Only for drawing. */
function flatten({ x: lon, y: lat }: Places): { x: Float64Array; y: Float64Array } {
  const sum = (of: (angle: number) => number): number =>
    lon.reduce((total, degrees) => total + of(degrees * radians), 0);
  const middle = Math.atan2(sum(Math.sin), sum(Math.cos)) / radians;
  const narrowing = Math.cos((lat.reduce((total, x) => total + x, 0) / lat.length) * radians);
  const east = (degrees: number): number => ((degrees - middle + 540) % 360) - 180;
  return {
    x: lon.map((degrees) => east(degrees) * radians * earthRadius * narrowing),
    y: lat.map((degrees) => degrees * radians * earthRadius),
  };
}

/** A quick lower bound on the links: the pairs that share a cell whose diagonal is `reach`. */
function pairsInCells(axes: readonly Float64Array[], reach: number): number {
  const side = reach / Math.sqrt(axes.length);
  const patchesInCell = new Map<string, number>();
  let pairs = 0;
  for (let patch = 0; patch < axes[0].length && pairs <= limits.links; patch++) {
    const cell = axes.map((axis) => Math.floor(axis[patch] / side)).join();
    const earlier = patchesInCell.get(cell) ?? 0;
    patchesInCell.set(cell, earlier + 1);
    pairs += earlier;
  }
  return pairs;
}

/** Links every two patches that are at most `radius` apart. `path` leads to the radius. */
export function linkWithin(places: Places, radius: number, path: Path): Network {
  const { patches, geographic } = places;
  const axes = geographic ? pointsOnGlobe(places) : [places.x, places.y];
  const [x, y, depth] = axes;
  const chord = 2 * earthRadius * Math.sin(Math.min(Math.PI, radius / earthRadius) / 2);
  // Rounding must not cut a link of exactly the radius, as on a grid with a spacing of 0.1.
  const reach = (geographic ? chord : radius) * (1 + 1e-9);
  const requireFew = (links: number): void => {
    if (links <= limits.links) return;
    throw new InputError(
      `is ${radius}, which gives more than the limit of ${limits.links.toLocaleString("en-US")} links; use a smaller radius, in ${geographic ? "km" : "the unit of x and y"}`,
      path,
    );
  };
  if (reach > 0 && patches.length ** 2 / 2 > limits.links) requireFew(pairsInCells(axes, reach));

  const index = new KDBush(patches.length);
  for (let patch = 0; patch < patches.length; patch++) index.add(x[patch], y[patch]);
  index.finish();
  const isNear = (a: number, b: number): boolean =>
    !depth || (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 + (depth[a] - depth[b]) ** 2 <= reach ** 2;
  const laterNeighbours = (a: number): number[] =>
    index.within(x[a], y[a], reach).filter((b) => b > a && isNear(a, b));

  let count = 0;
  for (let patch = 0; patch < patches.length; patch++) {
    count += laterNeighbours(patch).length;
    requireFew(count);
  }
  const [source, target] = [new Int32Array(count), new Int32Array(count)];
  for (let patch = 0, link = 0; patch < patches.length; patch++) {
    for (const neighbour of laterNeighbours(patch)) {
      source[link] = patch;
      target[link++] = neighbour;
    }
  }
  return { patches, source, target, directed: false, ...(geographic ? flatten(places) : { x, y }) };
}
