import { type Host, type LinearMap, plainHost } from "@coexist/core/internal";
import { withLinearMaps } from "../dispersal/linear-maps.js";
import type { Competitor, Year } from "../year.js";

/**
 * The sites in which some species can set seed, as a list of patches. Seeds that land anywhere else
 * affect nobody, so the analyses count them as lost.
 */
export class Habitat {
  readonly sites: number;
  /** Where each patch lies among the sites. */
  readonly cells: Int32Array;
  /** The sites that have data, but a quality of 0 for every species. */
  readonly barren: number;
  readonly leaks: boolean;
  readonly perArea?: Float64Array;
  private readonly qualities = new Map<Float64Array, Float64Array>();

  constructor(
    { landscape, competitors }: Year,
    readonly host: Host = plainHost,
  ) {
    this.sites = landscape.values.length;
    const maps = [...new Set(competitors.map(({ quality }) => quality))];
    const cells = new Int32Array(landscape.patches);
    let patches = 0;
    for (let site = 0; site < this.sites; site++) {
      if (maps.some((quality) => quality[site] > 0)) cells[patches++] = site;
    }
    // Where nothing can grow, one barren site keeps the means from being undefined.
    if (patches === 0) cells[patches++] = landscape.values.findIndex((h) => !Number.isNaN(h));
    this.cells = cells.subarray(0, patches);
    this.barren = landscape.patches - patches;
    this.leaks = landscape.leaks || this.barren > 0;
    this.perArea = landscape.perArea && this.gather(landscape.perArea);
  }

  /** The patches' values from those of all sites. NaN becomes 0. */
  gather(values: Float64Array): Float64Array {
    const gathered = new Float64Array(this.cells.length);
    for (let x = 0; x < gathered.length; x++) gathered[x] = values[this.cells[x]] || 0;
    return gathered;
  }

  /** All sites' values from those of the patches, with 0 elsewhere. */
  scatter(values: Float64Array): Float64Array {
    const sites = new Float64Array(this.sites);
    this.cells.forEach((site, x) => (sites[site] = values[x]));
    return sites;
  }

  qualityFor({ quality }: Competitor): Float64Array {
    if (!this.qualities.has(quality)) this.qualities.set(quality, this.gather(quality));
    return this.qualities.get(quality) as Float64Array;
  }

  /** The mean over the ground, in which each patch counts by its area. */
  mean(values: Float64Array): number {
    let [sum, ground] = [0, 0];
    for (let x = 0; x < values.length; x++) {
      const area = this.perArea ? 1 / this.perArea[x] : 1;
      sum += area * values[x];
      ground += area;
    }
    return sum / ground;
  }

  /** Runs `use` with each species' dispersal among the patches. */
  withDispersal<Result>(
    competitors: readonly Competitor[],
    use: (maps: LinearMap[]) => Result,
  ): Result {
    return withLinearMaps(
      competitors.map(({ dispersal }) => dispersal),
      this,
      use,
    );
  }
}
