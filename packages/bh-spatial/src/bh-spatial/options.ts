import {
  type Boundary,
  type EdgeList,
  type Grid,
  optionsReader,
  type RunOptions,
  type SpeciesOptions,
  speciesShape,
  type Varying,
} from "@coexist/core";
import * as z from "zod";
import type { CurveName } from "../curve.js";
import type { Almanac } from "../years/almanac.js";
import type { YearsOptions } from "../years/schema.js";
import { inlinePlans } from "./changing/plans.js";
import { gridObject, landscapeForms, type PatchList, speciesMapForms } from "./input/map-forms.js";
import { engines } from "./lattice/run-lattice.js";
import { parameters, traits } from "./parameters.js";
import type { Plan } from "./plan.js";

/** Rows with null for no habitat, a grid, what to draw one from, or patches at coordinates. */
export type LatticeMap =
  | (number | null)[][]
  | Grid
  | { rows: number; columns: number; quality: Varying; moransI?: number }
  | PatchList;

/** One species of `bh-spatial`. */
export interface LatticeSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** λ: seeds of one plant without competition, for each unit of patch quality. Required. */
  fecundity?: number;
  /** g: the share of seeds that germinate. Default 1. */
  germination?: number;
  /** s: the share of ungerminated seeds that survive to the next year. Default 0. */
  seedSurvival?: number;
  /** e: what one plant adds to the crowding of its patch, without `competition`. Default 1. */
  effect?: number;
  /** r: a number, or a distribution over individuals. Never negative. Required, or 1 with `competition`. */
  sensitivity?: Varying;
  /** b: the power of the Hassell curve. Default 1. */
  exponent?: number;
  /** h: its own map of quality, or on patches one value for each. Default: the landscape. */
  habitat?: LatticeMap | number[];
  /** The environment in which it does best. The landscape is then that environment. */
  optimum?: number;
  /** The standard deviation of its niche along the environment. Required with `optimum`. */
  nicheBreadth?: number;
  /** m: the share of seeds sent to each of four neighbours, 0 to 0.25. Default 0.01. */
  dispersal?: number;
  /** In place of `dispersal`: the mean distance that a seed goes, in the map's units or in cells. */
  dispersalDistance?: number;
  /** The shape that goes with `dispersalDistance`. Default exponential. */
  kernel?: "exponential" | "gaussian" | "2dt";
  /** The share of seeds that follow the kernel or network. Default 1 on a grid; required on patches. */
  emigration?: number;
  /** On patches, in place of a kernel: the links that emigrants follow. */
  network?: EdgeList;
  /** n: seeds in each patch at the start. Default 175. */
  initial?: number;
}

/** A `LatticeSpecies` that may also start from a map. */
export interface LandscapeSpecies extends Omit<LatticeSpecies, "initial"> {
  initial?: number | LatticeMap | number[];
}

/** The `params` of a `bh-spatial` scenario, without files. */
export interface LatticeOptions extends SpeciesOptions<LatticeSpecies>, RunOptions {
  /** Patch quality h, or the environment for species with an `optimum`. */
  landscape: Exclude<LatticeMap, PatchList>;
  /** For a grid. Default: periodic for a drawn landscape, absorbing for a given one. */
  boundary?: Boundary;
  /** α, in place of `effect`: the effect of the column's species on the row's. */
  competition?: number[][];
  /** How seeds fall with crowding. Default beverton-holt. */
  curve?: CurveName;
  /** Whether seeds are whole, and chance acts on them. Default false. */
  individuals?: boolean;
  /** How rates or maps change from year to year. */
  years?: YearsOptions;
  /** Generations. Default 1000. */
  steps?: number;
  /** The final mean density above which a species persists. Default 2. */
  threshold?: number;
  /** Default: the WebAssembly SIMD kernel where it can run, else the TypeScript reference. */
  engine?: "kernel" | "reference";
}

/** `LatticeOptions` with starting maps, and a landscape that may be patches, or absent if each species has its own. */
export interface LandscapeOptions
  extends
    Omit<LatticeOptions, "landscape" | "species" | "initial">,
    SpeciesOptions<LandscapeSpecies> {
  landscape?: LatticeMap;
}

const maps = [...speciesMapForms, gridObject];
const shape = {
  ...parameters.shape,
  ...speciesShape({
    ...traits,
    habitat: z.union(maps).optional(),
    initial: z.union([z.number().min(0), ...maps]).optional(),
  }),
  landscape: z.union([...landscapeForms(), gridObject]).optional(),
  engine: z.enum(engines).optional(),
};
const read = optionsReader(shape, "discrete");
const ofOneYear = z.strictObject(shape);

export function readOptions(
  options: LandscapeOptions,
): ReturnType<typeof read> & { plan: Plan; plans: Almanac<Plan> } {
  const call = read(options);
  const plans = inlinePlans(call.params, ofOneYear, call.context);
  return { ...call, plans, plan: plans.kinds[0] };
}
