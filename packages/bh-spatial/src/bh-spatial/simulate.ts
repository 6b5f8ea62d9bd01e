import {
  type Boundary,
  type Grid,
  InputError,
  limits,
  type Observer,
  parseInput,
  runContext,
  type Varying,
} from "@coexist/core";
import * as z from "zod";
import { analyseInvasions, type LatticeInvasion } from "./analysis/invasion.js";
import { type Competitor, competitorOf } from "./competitor.js";
import { landscapeSource } from "./landscape/landscape-source.js";
import type { Landscape } from "./landscape/landscape.js";
import { engines, runLattice } from "./lattice/run-lattice.js";
import { generatedLandscape, qualityRows, settings, traits } from "./parameters.js";

/** One species of `simulateLattice`. */
export interface LatticeSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** λ: seeds of one plant without competition, for each unit of patch quality. */
  fecundity: number;
  /** g: the share of seeds that germinate. Default 1. */
  germination?: number;
  /** e: what one plant adds to the crowding of its patch. Default 1. */
  effect?: number;
  /** r: a number, or a distribution over individuals. Never negative. */
  sensitivity: Varying;
  /** m: the share of seeds sent to each of four neighbours, 0 to 0.25. Default 0.01. */
  dispersal?: number;
  /** n: seeds in each patch at the start. Default 175. */
  initial?: number;
}

/** The options of `simulateLattice` and `analyseLattice`. */
export interface LatticeOptions {
  /** Patch quality h: rows with null for no habitat, a grid, or what to draw one from. */
  landscape:
    | (number | null)[][]
    | Grid
    | { rows: number; columns: number; quality: Varying; moransI?: number };
  species: LatticeSpecies[];
  /** Default: periodic for a drawn landscape, absorbing for a given one. */
  boundary?: Boundary;
  /** Generations. Default 1000. */
  steps?: number;
  /** The final mean density above which a species persists. Default 2. */
  threshold?: number;
  /** With `replicate`, decides a drawn landscape, as in a scenario. Both default to 1. */
  seed?: number;
  replicate?: number;
  /** Default: the WebAssembly SIMD kernel where it can run, else the TypeScript reference. */
  engine?: "kernel" | "reference";
  /** Is shown the densities every so many generations. */
  observer?: Observer;
}

/** The end of a run. Lists follow the order of the species. */
export interface LatticeResult {
  species: string[];
  /** Mean density over the habitat. */
  abundance: number[];
  persists: boolean[];
  /** The density in each cell, with NaN for no habitat. */
  density: Grid[];
  /** The patch quality that the run met. */
  landscape: Grid;
}

const grid = z
  .strictObject({
    rows: z.int().min(1),
    columns: z.int().min(1),
    values: z.instanceof(Float64Array, { error: "give a Float64Array, row by row" }),
    georeference: z.custom<Grid["georeference"]>().optional(),
  })
  .refine(({ rows, columns, values }) => values.length === rows * columns, {
    error: "does not have rows × columns values; give one for each cell, with NaN for no habitat",
  });

const optionsSchema = z.strictObject({
  ...settings,
  landscape: z.union([qualityRows, generatedLandscape, grid]),
  species: z
    .array(z.strictObject({ name: z.string().min(1).optional(), ...traits }))
    .min(1)
    .max(limits.species),
  seed: z.int().default(1),
  replicate: z.int().min(1).default(1),
  engine: z.enum(engines).optional(),
  observer: z.object({ every: z.int().min(1), observe: z.function() }).optional(),
});

function prepare(
  options: LatticeOptions,
): [Landscape, Competitor[], z.output<typeof optionsSchema>] {
  const parsed = parseInput(optionsSchema, options);
  const competitors = parsed.species.map(({ name, ...rest }, s) => {
    if (typeof rest.sensitivity === "object" && "file" in rest.sensitivity) {
      throw new InputError("names a file, which only a scenario can read; give values", [
        "species",
        s,
        "sensitivity",
      ]);
    }
    return competitorOf({ name: name ?? `s${s + 1}`, ...rest });
  });
  const { landscape: given, boundary, seed, replicate } = parsed;
  if ("quality" in given && typeof given.quality === "object" && "file" in given.quality) {
    throw new InputError("names a file, which only a scenario can read; give values", [
      "landscape",
      "quality",
    ]);
  }
  const landscapeFor = landscapeSource(given, competitors.length, boundary);
  return [landscapeFor(runContext(seed, replicate)), competitors, parsed];
}

/**
 * Runs annual plants that compete within patches and disperse to the four neighbouring ones.
 * Individuals differ in their sensitivity to competition (Chen et al. 2020, equation 4).
 */
export function simulateLattice(options: LatticeOptions): LatticeResult {
  const [landscape, competitors, { steps, threshold, engine }] = prepare(options);
  const { abundance, density } = runLattice(landscape, competitors, steps, {
    engine,
    observer: options.observer,
  });
  return {
    species: competitors.map(({ name }) => name),
    abundance,
    persists: abundance.map((mean) => mean > threshold),
    density: density.map((values) => ({ ...landscape.grid, values })),
    // A copy, because a drawn landscape is kept for later runs.
    landscape: { ...landscape.grid, values: landscape.grid.values.slice() },
  };
}

/**
 * Each species' growth rate when rare among the others at their equilibrium, split into the spatial
 * mechanisms of coexistence (Chesson 2000). Only the landscape, boundary and species matter.
 */
export function analyseLattice(options: LatticeOptions): LatticeInvasion[] {
  const [landscape, competitors] = prepare(options);
  return analyseInvasions(landscape, competitors, () => {});
}
