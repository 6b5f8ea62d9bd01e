import { meanOf, type Varying } from "@coexist/core";
import type { Competition } from "./competition/competition.js";
import { effectOf } from "./failures.js";

/** What a species' mean rates come from. */
export interface LifeCycle {
  fecundity: Varying;
  germination: Varying;
  seedSurvival: number;
}

/** η, the seeds that one seed leaves over its whole life without competitors. */
export function lifetimeSeeds({ fecundity, germination, seedSurvival }: LifeCycle): number {
  const g = meanOf(germination);
  return g === 0 ? 0 : (meanOf(fecundity) * g) / (1 - seedSurvival + g * seedSurvival);
}

/** Annual plants in one patch. */
export class Community {
  readonly names: string[];
  private readonly germination: Float64Array;
  /** s·(1 − g) and g·λ. */
  private readonly dormant: Float64Array;
  private readonly potential: Float64Array;
  private readonly plants: Float64Array;

  constructor(
    readonly species: readonly (LifeCycle & { name: string; initial: number })[],
    readonly competition: Competition,
    readonly initial: readonly number[] = species.map((one) => one.initial),
  ) {
    this.names = species.map(({ name }) => name);
    this.germination = new Float64Array(species.length);
    this.dormant = new Float64Array(species.length);
    this.potential = new Float64Array(species.length);
    this.plants = new Float64Array(species.length);
    this.refresh();
  }

  /** Reads the species' rates again, after a year has drawn new ones. */
  refresh(): this {
    for (let i = 0; i < this.species.length; i++) {
      const { fecundity, germination, seedSurvival } = this.species[i];
      // Numbers are kept from `meanOf`, whose result would be boxed.
      const g = (this.germination[i] =
        typeof germination === "number" ? germination : meanOf(germination));
      this.dormant[i] = seedSurvival * (1 - g);
      this.potential[i] = g * (typeof fecundity === "number" ? fecundity : meanOf(fecundity));
    }
    return this;
  }

  /** The densities g·n of germinants, in reused memory. */
  plantsFrom(seeds: ArrayLike<number>): Float64Array {
    for (let i = 0; i < seeds.length; i++) this.plants[i] = this.germination[i] * seeds[i];
    return this.plants;
  }

  /** n′/n = s·(1 − g) + g·λ·share. */
  growthFactor(species: number, seedShare: number): number {
    const potential = this.potential[species];
    return this.dormant[species] + (potential > 0 ? potential * seedShare : 0);
  }

  /** Each species' n′/n at these seed densities. NaN where a denominator is not positive. */
  growthFactors(
    seeds: ArrayLike<number>,
    into: Float64Array = new Float64Array(seeds.length),
  ): Float64Array {
    this.competition.seedShares(this.plantsFrom(seeds), into);
    for (let i = 0; i < into.length; i++) into[i] = this.growthFactor(i, into[i]);
    return into;
  }

  /** The logarithms of `growthFactors`, also of a crash that is too deep for a factor to hold. */
  growthRates(seeds: ArrayLike<number>, into: Float64Array): Float64Array {
    this.growthFactors(seeds, into);
    for (let i = 0; i < into.length; i++) {
      into[i] =
        into[i] < 1e-290
          ? Math.log(this.potential[i]) +
            this.competition.curves[i].logShare(this.meanCrowding(i, this.plants))
          : Math.log(into[i]);
    }
    return into;
  }

  /** Σ α·g·n by the mean coefficients. */
  meanCrowding(species: number, plants: Float64Array): number {
    let sum = 0;
    for (let j = 0; j < plants.length; j++) {
      if (plants[j] !== 0) sum += this.competition.meanCoefficient(species, j) * plants[j];
    }
    return sum;
  }

  /** The crowding that would cost identical plants as many seeds as this species' plants lose. */
  feltCrowding(species: number, seeds: Float64Array): number {
    const plants = this.plantsFrom(seeds);
    if (!this.competition.varies) return this.meanCrowding(species, plants);
    const shares = new Float64Array(seeds.length);
    this.competition.seedShares(plants, shares);
    return shares[species] > 1e-290
      ? this.competition.curves[species].tolerance(1 / shares[species])
      : this.meanCrowding(species, plants);
  }

  /** The share of a species' seeds that are new each year, at its equilibrium. */
  turnover(species: number): number {
    return 1 - this.dormant[species];
  }

  /** The crowding at which a species of identical plants just replaces itself. */
  tolerance(species: number): number {
    return this.competition.curves[species].tolerance(lifetimeSeeds(this.species[species]));
  }

  /** Whether a species' log growth is linear in the densities, so that only their means matter. */
  isLogLinear(species: number): boolean {
    const { varies, curves } = this.competition;
    return !varies && curves[species].ricker && this.dormant[species] === 0;
  }

  /** Names the first unknown effect of one of `competitors` on one of `affected`, if there is one. */
  gapBetween(affected: readonly number[], competitors: readonly number[]): string | undefined {
    for (const i of affected) {
      const j = competitors.find((j) => Number.isNaN(this.competition.meanCoefficient(i, j)));
      if (j !== undefined) return effectOf(this.names[j], this.names[i]);
    }
    return undefined;
  }
}
