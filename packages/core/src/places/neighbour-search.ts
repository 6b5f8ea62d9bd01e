import KDBush from "kdbush";
import { earthRadius, type Places, pointsOnGlobe } from "./places.js";

/**
 * Distances between patches, and who lies near whom, without a matrix of all pairs. Lengths are in
 * the unit of x and y, or in great-circle km.
 */
export class NeighbourSearch {
  private readonly axes: Float64Array[];
  private readonly index: KDBush;

  constructor(private readonly places: Places) {
    this.axes = places.geographic ? pointsOnGlobe(places) : [places.x, places.y];
    const [x, y] = this.axes;
    this.index = new KDBush(x.length);
    for (let patch = 0; patch < x.length; patch++) this.index.add(x[patch], y[patch]);
    this.index.finish();
  }

  distance(a: number, b: number): number {
    const chord = Math.sqrt(this.squaredChord(a, b));
    if (!this.places.geographic) return chord;
    return 2 * earthRadius * Math.asin(Math.min(1, chord / (2 * earthRadius)));
  }

  /** The other patches at most `radius` from one, in no particular order. */
  within(patch: number, radius: number): number[] {
    const reach = this.reachOf(radius);
    const near = this.index.within(this.axes[0][patch], this.axes[1][patch], reach);
    const isFlat = this.axes.length === 2;
    return near.filter((b) => b !== patch && (isFlat || this.squaredChord(patch, b) <= reach ** 2));
  }

  /** A quick lower bound on the pairs within `radius`: those that share a cell with that diagonal. */
  leastPairsWithin(radius: number): number {
    const side = this.reachOf(radius) / Math.sqrt(this.axes.length);
    const patchesInCell = new Map<string, number>();
    let pairs = 0;
    for (let patch = 0; patch < this.axes[0].length && side > 0; patch++) {
      const cell = this.axes.map((axis) => Math.floor(axis[patch] / side)).join();
      const earlier = patchesInCell.get(cell) ?? 0;
      patchesInCell.set(cell, earlier + 1);
      pairs += earlier;
    }
    return pairs;
  }

  private squaredChord(a: number, b: number): number {
    let sum = 0;
    for (const axis of this.axes) sum += (axis[a] - axis[b]) ** 2;
    return sum;
  }

  private reachOf(radius: number): number {
    const chord = 2 * earthRadius * Math.sin(Math.min(Math.PI, radius / earthRadius) / 2);
    // Rounding must not cut a link of exactly the radius, as on a grid with a spacing of 0.1.
    return (this.places.geographic ? chord : radius) * (1 + 1e-9);
  }
}
