import { InputError, type Path } from "@coexist/core";
import { type PatchColumn, patchColumnSchema } from "@coexist/core/internal";
import * as z from "zod";

/** One number for all patches, or a list with one for each. */
export type PerPatch = number | number[];

export function perPatchSchema(value: z.ZodNumber): z.ZodType<PerPatch, PerPatch> {
  return z.union([value, z.array(value)]);
}

/** In a scenario, a column of a table may stand for the list. */
export function patchValuesSchema(value: z.ZodNumber): z.ZodType<PerPatch | PatchColumn> {
  return z.union([value, z.array(value), patchColumnSchema]);
}

/** "1 patch", "3 patches". */
export function countPatches(count: number): string {
  return `${count} ${count === 1 ? "patch" : "patches"}`;
}

export function perPatch(given: PerPatch | PatchColumn, count: number, path: Path): Float64Array {
  if (typeof given === "number") return new Float64Array(count).fill(given);
  if (!Array.isArray(given)) throw new Error(`${path.join(".")}: ${given.file} was never read`);
  if (given.length === count) return Float64Array.from(given);
  throw new InputError(
    `has ${given.length} ${given.length === 1 ? "value" : "values"} for ${countPatches(count)}; give one number for all or one for each, or change "patches"`,
    path,
  );
}

/** A state, which lists species after species, as one view for each. */
export function bySpecies(state: Float64Array, patches: number): Float64Array[] {
  return Array.from({ length: state.length / patches }, (_, s) =>
    state.subarray(s * patches, (s + 1) * patches),
  );
}

/** The reverse of `bySpecies`. */
export function joinSpecies(lists: readonly Float64Array[]): Float64Array {
  const state = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
  lists.forEach((list, s) => state.set(list, s * list.length));
  return state;
}

/** A state as plain lists: for each species, its value in each patch. */
export function listsOf(state: Float64Array, patches: number): number[][] {
  return bySpecies(state, patches).map((list) => Array.from(list));
}
