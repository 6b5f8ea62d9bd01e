import {
  type Boundary,
  type Grid,
  inlineSpecies,
  optionsReader,
  type RunOptions,
  type SpeciesOptions,
  type Varying,
} from "@coexist/core";
import * as z from "zod";
import { type Competitor, competitorOf } from "./competitor.js";
import { landscapeSource } from "./landscape/landscape-source.js";
import type { Landscape } from "./landscape/landscape.js";
import { engines } from "./lattice/run-lattice.js";
import { parameters, traits } from "./parameters.js";

/** One species of `bh-spatial`. */
export interface LatticeSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** λ: seeds of one plant without competition, for each unit of patch quality. Required. */
  fecundity?: number;
  /** g: the share of seeds that germinate. Default 1. */
  germination?: number;
  /** e: what one plant adds to the crowding of its patch. Default 1. */
  effect?: number;
  /** r: a number, or a distribution over individuals. Never negative. Required. */
  sensitivity?: Varying;
  /** m: the share of seeds sent to each of four neighbours, 0 to 0.25. Default 0.01. */
  dispersal?: number;
  /** n: seeds in each patch at the start. Default 175. */
  initial?: number;
}

/** The `params` of a `bh-spatial` scenario, without files. */
export interface LatticeOptions extends SpeciesOptions<LatticeSpecies>, RunOptions {
  /** Patch quality h: rows with null for no habitat, a grid, or what to draw one from. */
  landscape:
    | (number | null)[][]
    | Grid
    | { rows: number; columns: number; quality: Varying; moransI?: number };
  /** Default: periodic for a drawn landscape, absorbing for a given one. */
  boundary?: Boundary;
  /** Generations. Default 1000. */
  steps?: number;
  /** The final mean density above which a species persists. Default 2. */
  threshold?: number;
  /** Default: the WebAssembly SIMD kernel where it can run, else the TypeScript reference. */
  engine?: "kernel" | "reference";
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

const read = optionsReader(
  {
    ...parameters.shape,
    landscape: z.union([...parameters.shape.landscape.options, grid]),
    engine: z.enum(engines).optional(),
  },
  "discrete",
);

export function readOptions(
  options: LatticeOptions,
): ReturnType<typeof read> & { landscape: Landscape; competitors: Competitor[] } {
  const call = read(options);
  const { params, context } = call;
  const competitors = inlineSpecies(params, traits).map(competitorOf);
  const landscape = landscapeSource(params.landscape, competitors.length, params.boundary)(context);
  return { ...call, landscape, competitors };
}
