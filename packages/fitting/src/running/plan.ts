import type { Plant } from "../data/plant.js";
import type { KnownRates } from "../data/rates.js";
import type { Design } from "../regression/design.js";
import type { Priors } from "../regression/priors.js";
import type { Curve, Errors } from "../schema.js";

/** The plants of one species in one group. */
export interface Sample {
  group: string;
  species: string;
  plants: Plant[];
  design: Design;
  /** Why a curve cannot be fitted to them. */
  obstacles: Partial<Record<Curve, string>>;
}

/** A fit with its data read and checked, and its defaults filled in. */
export interface FitPlan {
  seed: number;
  /** What the groups are values of. Undefined if there are none. */
  by?: string;
  groups: string[];
  /** The focal species. */
  species: string[];
  /** The focal species, then those that are only neighbours. */
  neighbours: string[];
  curves: Curve[];
  errors: Errors;
  facilitation: boolean;
  priors: Priors;
  draws: number;
  rates: KnownRates;
  samples: Sample[];
  warnings: string[];
}
