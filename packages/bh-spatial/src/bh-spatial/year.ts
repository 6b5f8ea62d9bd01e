import type { Dispersal } from "./dispersal/dispersal.js";
import type { Landscape } from "./landscape/landscape.js";
import type { Response } from "./response/response.js";

/** How one species grows and disperses in one year. */
export interface Competitor {
  name: string;
  fecundity: number;
  germination: number;
  seedSurvival: number;
  /** h in each site. NaN counts as 0. */
  quality: Float64Array;
  response: Response;
  dispersal: Dispersal;
}

/** All that acts on the populations in one step. It holds none of them, and never changes. */
export interface Year {
  landscape: Landscape;
  competitors: readonly Competitor[];
  /** α, the effect of the column's species on the row's. A single row stands for every species. */
  coefficients: readonly (readonly number[])[];
}

/** A species' seeds at the start: in every site, or in each. */
export type Start = number | Float64Array;

/** g·λ: the seeds left by one seed, without competition, for each unit of quality. */
export const fertilityOf = (one: Competitor): number => one.germination * one.fecundity;

/** s·(1 − g): the share of the seeds that waits for the next year. */
export const dormancyOf = (one: Competitor): number => one.seedSurvival * (1 - one.germination);

/** Which row of the coefficients, and so which crowding, a species feels. */
export const rowOf = ({ coefficients }: Year, species: number): number =>
  coefficients.length > 1 ? species : 0;

/** α·g: what one seed of the column's species adds to the row's crowding. */
export const impactsOf = ({ coefficients, competitors }: Year): number[][] =>
  coefficients.map((row) => row.map((alpha, j) => competitors[j].germination * alpha));

/** The year of the species at these positions. Any that is `rare` crowds nobody. */
export function yearOfSome(year: Year, species: readonly number[], rare?: number): Year {
  const rows = new Set(species.map((s) => rowOf(year, s)));
  return {
    landscape: year.landscape,
    competitors: species.map((s) => year.competitors[s]),
    coefficients: [...rows].map((row) =>
      species.map((j) => (j === rare ? 0 : year.coefficients[row][j])),
    ),
  };
}

/** C = Σ α·g·n / area in each site, for one row of impacts. */
export function sumCrowding(
  impacts: readonly number[],
  density: readonly Float64Array[],
  perArea: Float64Array | undefined,
  crowding: Float64Array,
): Float64Array {
  crowding.fill(0);
  density.forEach((n, j) => {
    const impact = impacts[j];
    for (let x = 0; x < n.length; x++) crowding[x] += impact * n[x];
  });
  if (perArea) for (let x = 0; x < crowding.length; x++) crowding[x] *= perArea[x];
  return crowding;
}
