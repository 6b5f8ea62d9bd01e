import { highest, type LinearMap } from "@coexist/core/internal";
import { dormancyOf, fertilityOf, impactsOf, rowOf, sumCrowding, type Year } from "../year.js";
import type { Habitat } from "./habitat.js";

/** Where dispersal leaves noise, seed rain is this many times stronger, so that it alone counts. */
const RAIN_OVER_NOISE = 100;
/** A change is then taken as a share of at least this many times the noise. */
const SCALE_OVER_NOISE = 1e11;

/**
 * Populations in every patch, and one generation linearized around them. Each array holds one
 * species after another. Changes are relative, so that a rare species counts as much as a common one.
 */
export class Linearization {
  readonly patches: number;
  readonly density: Float64Array;
  /** What a change is a share of: the density, unless that is lost in the dispersal's noise. */
  readonly scale: Float64Array;
  /** (n' − n) / scale */
  readonly change: Float64Array;
  /** G = g·λ·h·F(C) */
  readonly growth: Float64Array;
  /** n·dG/dC */
  readonly slope: Float64Array;
  readonly impacts: number[][];
  /** The seeds that each species got in every patch, beside its own, in the last `evaluate`. */
  readonly rain: number[];
  /** For each row of impacts. */
  private readonly crowding: Float64Array[];
  private readonly highestCrowding: number[];
  private readonly seeds: Float64Array;

  constructor(
    readonly habitat: Habitat,
    readonly year: Year,
    private readonly disperse: readonly LinearMap[],
    private readonly leastRain: readonly number[],
  ) {
    this.patches = habitat.cells.length;
    const perPopulation = (): Float64Array => new Float64Array(this.patches * disperse.length);
    [this.density, this.scale, this.change] = [perPopulation(), perPopulation(), perPopulation()];
    [this.growth, this.slope] = [perPopulation(), perPopulation()];
    this.impacts = impactsOf(year);
    this.rain = [...leastRain];
    this.crowding = this.impacts.map(() => new Float64Array(this.patches));
    this.highestCrowding = this.impacts.map(() => 0);
    this.seeds = new Float64Array(this.patches);
  }

  /** Each species' part of an array. */
  split(values: Float64Array): Float64Array[] {
    return this.disperse.map((_, s) => values.subarray(s * this.patches, (s + 1) * this.patches));
  }

  /** The crowding of each row of impacts, or its change. It holds until the next call. */
  crowdingBy(populations: Float64Array): Float64Array[] {
    const each = this.split(populations);
    return this.impacts.map((row, k) =>
      sumCrowding(row, each, this.habitat.perArea, this.crowding[k]),
    );
  }

  /** Brings all else up to date with `density`. */
  evaluate(): void {
    const { year, seeds, density, scale, growth, slope, change, patches } = this;
    const crowdings = this.crowdingBy(density);
    // Never back to a narrower fit: switching to and fro would keep the change from vanishing.
    const reach = crowdings.map((crowding, k) => {
      this.highestCrowding[k] = Math.max(this.highestCrowding[k], highest(crowding));
      return this.impacts[k].some((impact) => impact < 0) ? -1 : this.highestCrowding[k];
    });
    const landed = this.split(change);
    year.competitors.forEach((competitor, s) => {
      const { response, dispersal } = competitor;
      const [quality, crowding] = [this.habitat.qualityFor(competitor), crowdings[rowOf(year, s)]];
      const { rule } = response.covering(reach[rowOf(year, s)]);
      for (let x = 0, at = s * patches; x < patches; x++, at++) {
        const unchecked = fertilityOf(competitor) * quality[x];
        growth[at] = unchecked && unchecked * response.at(crowding[x], rule);
        slope[at] = unchecked && unchecked * response.slopeAt(crowding[x], rule) * density[at];
        seeds[x] = growth[at] * density[at];
      }
      const noise = dispersal.noise * highest(seeds);
      const rain = (this.rain[s] = this.leastRain[s] + RAIN_OVER_NOISE * noise);
      const ending = 1 - dormancyOf(competitor);
      this.disperse[s](seeds, landed[s]);
      for (let at = s * patches; at < (s + 1) * patches; at++) {
        scale[at] = density[at] + SCALE_OVER_NOISE * noise;
        change[at] = (change[at] + rain - ending * density[at]) / scale[at];
      }
    });
  }

  /** What a small `shift` of the densities, which shifts the crowding as given, is a year later. */
  advance(shift: Float64Array, crowdingShifts: Float64Array[], into: Float64Array): void {
    const { year, seeds, growth, slope, patches } = this;
    this.split(into).forEach((landed, s) => {
      const crowdingShift = crowdingShifts[rowOf(year, s)];
      for (let x = 0, at = s * patches; x < patches; x++, at++) {
        seeds[x] = growth[at] * shift[at] + slope[at] * crowdingShift[x];
      }
      this.disperse[s](seeds, landed);
      const dormancy = dormancyOf(year.competitors[s]);
      for (let x = 0; x < patches && dormancy > 0; x++)
        landed[x] += dormancy * shift[s * patches + x];
    });
  }
}
