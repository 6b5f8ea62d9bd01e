import type { Varying } from "@coexist/core";
import { type Response, responseTo } from "./response/response.js";

/** A species, reduced to the combinations of its traits that the equations use. */
export interface Competitor {
  name: string;
  /** g·λ: the seeds left by one seed, without competition, for each unit of quality. */
  fertility: number;
  /** e·g: what one seed adds to the crowding C. */
  impact: number;
  response: Response;
  dispersal: number;
  initial: number;
}

type Traits = Record<"fecundity" | "germination" | "effect" | "dispersal" | "initial", number>;

export function competitorOf(species: Traits & { name: string; sensitivity: Varying }): Competitor {
  const { name, fecundity, germination, effect, sensitivity, dispersal, initial } = species;
  return {
    name,
    fertility: germination * fecundity,
    impact: germination * effect,
    response: responseTo(sensitivity),
    dispersal,
    initial,
  };
}
