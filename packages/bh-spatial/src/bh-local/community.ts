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
  readonly initial: number[];
  private readonly germination: number[];
  /** s·(1 − g) and g·λ. */
  private readonly dormant: number[];
  private readonly potential: number[];
  private readonly plants: Float64Array;

  constructor(
    readonly species: readonly (LifeCycle & { name: string; initial: number })[],
    readonly competition: Competition,
  ) {
    this.names = species.map(({ name }) => name);
    this.initial = species.map(({ initial }) => initial);
    this.germination = species.map(({ germination }) => meanOf(germination));
    this.dormant = species.map(({ seedSurvival }, i) => seedSurvival * (1 - this.germination[i]));
    this.potential = species.map(({ fecundity }, i) => this.germination[i] * meanOf(fecundity));
    this.plants = new Float64Array(species.length);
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
