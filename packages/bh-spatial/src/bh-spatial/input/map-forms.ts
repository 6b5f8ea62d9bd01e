import {
  type Bounds,
  type Grid,
  type GridFile,
  gridFileSchema,
  tableFileShape,
  type Varying,
  varyingSchema,
} from "@coexist/core";
import {
  degreesSchema,
  type PatchColumn,
  patchColumnSchema,
  placeRoles,
  type PlacesFile,
} from "@coexist/core/internal";
import * as z from "zod";

/** A map that is drawn anew for each replicate. */
export interface DrawnMap {
  rows: number;
  columns: number;
  quality: Varying;
  moransI?: number;
}

/** Patches at coordinates on a plane. */
export interface PatchList {
  kind: "patches";
  /** `id` defaults to the place in the list from 1, and `area` to 1. */
  patches: { id?: string | number; x: number; y: number; quality?: number; area?: number }[];
}

export type PatchFile = PlacesFile & { kind: "patches" };
export type GridMap = (number | null)[][] | DrawnMap | GridFile | Grid;
export type PatchMap = PatchFile | PatchList;
/** The last two give a value to each of the landscape's patches. */
export type SpeciesMap = GridMap | PatchMap | PatchColumn | number[];

const kind = z.literal("patches").describe("patches lie at coordinates, and not on a grid");

const patchFile = z.strictObject({
  kind,
  ...tableFileShape([...placeRoles, "quality", "area"]),
  degrees: degreesSchema,
});

const patch = z.strictObject({
  id: z
    .union([z.string().min(1), z.number()])
    .optional()
    .describe("Name in the tables"),
  x: z.number().describe("Position eastwards"),
  y: z.number().describe("Position northwards"),
  quality: z.number().optional().describe("Patch quality (h), or the environment (z)"),
  area: z.number().positive().optional().describe("What the patch's crowding is divided by"),
});

const patchList = z.strictObject({
  kind,
  patches: z.array(patch).min(1).describe("One { id, x, y, quality, area } for each patch"),
});

/** Every way to write a landscape in a scenario. */
export function landscapeForms(bounds: Bounds = {}): z.ZodType<GridMap | PatchMap>[] {
  const value = bounds.min === undefined ? z.number() : z.number().min(bounds.min);
  const rows = z
    .array(z.array(value.nullable()).min(1))
    .min(1)
    .describe("Rows of patch quality, with null for no habitat");
  const drawn = z.strictObject({
    rows: z.int().min(1).describe("Number of rows"),
    columns: z.int().min(1).describe("Number of columns"),
    quality: varyingSchema(bounds).describe(
      "Patch quality (h): a number or a distribution; discrete-uniform uses each level equally often",
    ),
    moransI: z
      .number()
      .min(-1)
      .max(1)
      .optional()
      .describe(
        "Autocorrelation of quality between neighbours (Moran's I), met to within 0.02; without it, patches lie at random",
      ),
  });
  return [rows, drawn, gridFileSchema, patchFile, patchList];
}

export const speciesMapForms: z.ZodType<SpeciesMap>[] = [
  ...landscapeForms({ min: 0 }),
  patchColumnSchema,
  z.array(z.number().min(0)).min(1).describe("One value for each patch, in the landscape's order"),
];

/** The form that only a program can give. */
export const gridObject: z.ZodType<Grid> = z
  .strictObject({
    rows: z.int().min(1),
    columns: z.int().min(1),
    values: z.instanceof(Float64Array, { error: "give a Float64Array, row by row" }),
    georeference: z.custom<Grid["georeference"]>().optional(),
  })
  .refine(({ rows, columns, values }) => values.length === rows * columns, {
    error: "does not have rows × columns values; give one for each cell, with NaN for no habitat",
  });

export const isPatchMap = (map: unknown): map is PatchMap =>
  typeof map === "object" && map !== null && "kind" in map && map.kind === "patches";

export const isList = (map: SpeciesMap): map is number[] =>
  Array.isArray(map) && !Array.isArray(map[0]);
