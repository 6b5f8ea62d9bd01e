import { meanOf, type Random, sampleBinomial, samplePoisson, type Species } from "@coexist/core";
import { Community } from "../bh-local/community.js";
import { CompetitionByMatrix } from "../bh-local/competition/by-matrix.js";
import { facilitationError, unboundedError } from "../bh-local/failures.js";
import { Curve } from "../curve.js";
import type { traits } from "./parameters.js";
import { type TotalFecundity, totalFecundity } from "./total-fecundity.js";

/** The rates of one year, as plain values. The matrix is in the species' order. */
export interface Rates {
  species: (Species<typeof traits> & { seedSurvival: 0 })[];
  matrix: number[][];
  area: number;
}

/** One year in a patch of finite area that holds whole plants (Hart et al. 2016, equation 6). */
export class Patch {
  readonly names: string[];
  readonly species: Rates["species"];
  private readonly germination: Float64Array;
  private readonly fecundity: TotalFecundity[];
  /** α / S, row by row. */
  private readonly perPlant: Float64Array;
  private readonly plants: Float64Array;
  private limit?: Community;

  constructor(private readonly rates: Rates) {
    const { species } = rates;
    this.species = species;
    this.names = species.map(({ name }) => name);
    this.germination = new Float64Array(species.length);
    this.fecundity = species.map((one) =>
      typeof one.fecundity === "number"
        ? (_, plants) => plants * meanOf(one.fecundity)
        : totalFecundity(one.fecundity, one.name),
    );
    this.perPlant = new Float64Array(species.length ** 2);
    this.plants = new Float64Array(species.length);
    this.refresh();
  }

  /** Reads the rates again, after a year has drawn new ones. */
  refresh(): this {
    const { species, matrix, area } = this.rates;
    const count = species.length;
    for (let i = 0; i < count; i++) {
      this.germination[i] = meanOf(species[i].germination);
      for (let j = 0; j < count; j++) this.perPlant[i * count + j] = matrix[i][j] / area;
    }
    this.limit?.refresh();
    return this;
  }

  /** The limit of a large area, in densities: equation 1. */
  meanField(): Community {
    const { species, matrix, area } = this.rates;
    return (this.limit ??= new Community(
      species,
      new CompetitionByMatrix(
        matrix,
        species.map(() => new Curve()),
      ),
      species.map(({ initial }) => initial / area),
    ));
  }

  reproduce(seeds: number[], step: number, random: Random): void {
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
