import {
  meanOf,
  type Observer,
  type Random,
  sampleBinomial,
  samplePoisson,
  type Species,
} from "@coexist/core";
import { Community } from "../bh-local/community.js";
import { competitionByMatrix } from "../bh-local/competition/by-matrix.js";
import { facilitationError, unboundedError } from "../bh-local/failures.js";
import { Curve } from "../curve.js";
import type { traits } from "./parameters.js";
import { type TotalFecundity, totalFecundity } from "./total-fecundity.js";

/** A patch of finite area that holds whole plants (Hart et al. 2016, equation 6). */
export class Patch {
  readonly names: string[];
  private readonly initial: number[];
  private readonly arrival: number[];
  private readonly germination: number[];
  private readonly fecundity: TotalFecundity[];
  /** α / S, row by row. */
  private readonly perPlant: Float64Array;
  private readonly plants: Float64Array;

  constructor(
    private readonly species: Species<typeof traits>[],
    private readonly competition: number[][],
    private readonly area: number,
  ) {
    this.names = species.map(({ name }) => name);
    this.initial = species.map(({ initial }) => initial);
    this.arrival = species.map(({ arrival }) => arrival);
    this.germination = species.map(({ germination }) => meanOf(germination));
    this.fecundity = species.map(({ fecundity, name }) => totalFecundity(fecundity, name));
    this.perPlant = Float64Array.from(competition.flat(), (alpha) => alpha / area);
    this.plants = new Float64Array(species.length);
  }

  /** Each species' final and highest number of seeds. */
  run(steps: number, random: Random, observer?: Observer): { seeds: number[]; peak: number[] } {
    const seeds = this.initial.map(() => 0);
    const peak = seeds.slice();
    for (let step = 0; step <= steps; step++) {
      if (step > 0) this.reproduce(seeds, step, random);
      for (let i = 0; i < seeds.length; i++) {
        if (step === this.arrival[i]) seeds[i] = this.initial[i];
        if (seeds[i] > peak[i]) peak[i] = seeds[i];
      }
      if (observer && (step % observer.every === 0 || step === steps))
        observer.observe(step, seeds);
    }
    return { seeds, peak };
  }

  /** The limit of a large area, in densities: equation 1. */
  meanField(): Community {
    const densities = this.species.map((one) => ({
      ...one,
      seedSurvival: 0,
      initial: one.initial / this.area,
    }));
    return new Community(
      densities,
      competitionByMatrix(
        this.competition,
        densities.map(() => new Curve()),
      ),
    );
  }

  private reproduce(seeds: number[], step: number, random: Random): void {
    const { plants, perPlant, germination } = this;
    const count = seeds.length;
    for (let i = 0; i < count; i++) {
      plants[i] =
        germination[i] === 1 ? seeds[i] : sampleBinomial(random, seeds[i], germination[i]);
    }
    for (let i = 0; i < count; i++) {
      seeds[i] = 0;
      if (plants[i] === 0) continue;
      let denominator = 1;
      for (let j = 0; j < count; j++) denominator += perPlant[i * count + j] * plants[j];
      if (!(denominator > 0)) throw facilitationError(this.names[i], step);
      // The plants' Poisson seed sets add up to one Poisson draw.
      const expected = this.fecundity[i](random, plants[i]) / denominator;
      if (!(expected < Number.MAX_SAFE_INTEGER)) throw unboundedError(this.names[i], step);
      seeds[i] = samplePoisson(random, expected);
    }
  }
}
