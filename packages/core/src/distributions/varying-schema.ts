import * as z from "zod";
import { type Files, type TableFile, tableFileShape } from "../input/files.js";
import { InputError, type Path } from "../input/input-error.js";
import { parseInput } from "../input/parse-input.js";
import { type Distribution, supportOf, type Varying } from "./distribution.js";

const MOST_LEVELS = 100_000;
const mean = z.number().describe("Mean");
const variance = z.number().min(0).describe("Variance; 0 gives the mean itself");
const min = z.number().describe("Lowest value");
const max = z.number().describe("Highest value");

const distributions = z.discriminatedUnion("distribution", [
  z.strictObject({ distribution: z.literal("beta"), mean, variance, min, max }),
  z.strictObject({ distribution: z.enum(["gamma", "lognormal"]), mean: mean.positive(), variance }),
  z.strictObject({ distribution: z.literal("normal"), mean, variance }),
  z
    .strictObject({ distribution: z.literal("uniform"), min, max, mean, variance })
    .partial({ min: true, max: true, mean: true, variance: true }),
  z.strictObject({ distribution: z.literal("discrete-uniform"), min: z.int(), max: z.int() }),
  z
    .strictObject({
      ...tableFileShape(["value"]),
      distribution: z.literal("empirical"),
      values: z.array(z.number()).min(1).optional().describe("Equally likely values"),
      column: z
        .union([z.string(), z.int().min(1)])
        .optional()
        .describe("The file's column"),
    })
    .partial({ file: true }),
]);

type Fault = [message: string, key?: string];

function inconsistency(value: Distribution): Fault | undefined {
  const { min, max, mean, variance } = value as Partial<
    Record<"min" | "max" | "mean" | "variance", number>
  >;
  if (min !== undefined && max !== undefined && min > max) {
    return [`is ${min}, above max (${max}); swap them`, "min"];
  }
  if (value.distribution === "beta") {
    if (value.mean < value.min || value.mean > value.max) {
      return [`is ${mean}; use a mean between min (${min}) and max (${max})`, "mean"];
    }
    const most = (value.mean - value.min) * (value.max - value.mean);
    if (value.variance > 0 && value.variance >= most) {
      return [
        `is ${variance}, which a beta with this mean, min and max cannot have; use less than ${Number(most.toPrecision(4))} or widen the bounds`,
        "variance",
      ];
    }
  }
  if (value.distribution === "uniform") {
    const given = [min, max, mean, variance].map((x) => Number(x !== undefined)).join("");
    if (given !== "1100" && given !== "0011") return ["give min and max, or mean and variance"];
  }
  if (value.distribution === "discrete-uniform" && value.max - value.min >= MOST_LEVELS) {
    return [`has more than ${MOST_LEVELS} levels; use uniform`];
  }
  if (value.distribution === "empirical" && "file" in value === "values" in value) {
    return ["give either values, or file and column"];
  }
  if (value.distribution === "empirical" && !("file" in value)) {
    const stray = Object.keys(value).find((key) => key !== "distribution" && key !== "values");
    if (stray) return ["applies to a file, not to values; remove it", stray];
  }
  return undefined;
}

/** The values that a number or a distribution must keep to, both ends included. */
export interface Bounds {
  min?: number;
  max?: number;
}

function outOfBounds(
  value: Distribution,
  { min = -Infinity, max = Infinity }: Bounds,
): Fault | undefined {
  if ("file" in value) return undefined;
  const [lowest, highest] = supportOf(value);
  const reach = `this ${value.distribution} distribution reaches`;
  if (lowest < min) {
    const fix = lowest === -Infinity ? "use gamma, lognormal or beta" : "raise or narrow it";
    return [`${reach} ${lowest}, but no value may be below ${min}; ${fix}`];
  }
  if (highest > max)
    return [`${reach} ${highest}, but no value may be above ${max}; use a beta within bounds`];
  return undefined;
}

/** A number or a distribution that stays within `bounds`. */
export function varyingSchema(bounds: Bounds = {}): z.ZodType<Varying> {
  let number = z.number();
  if (bounds.min !== undefined) number = number.min(bounds.min);
  if (bounds.max !== undefined) number = number.max(bounds.max);
  return z.union([number, distributions]).superRefine((given, context) => {
    if (typeof given === "number" || context.issues.length > 0) return;
    const value = given as Distribution;
    const [message, key] = inconsistency(value) ?? outOfBounds(value, bounds) ?? [];
    if (message) context.addIssue({ code: "custom", message, path: key ? [key] : [] });
  }) as z.ZodType<Varying>;
}

/** Replaces each empirical distribution that names a file by one with the file's values. */
export async function loadEmpiricalValues<T>(
  schema: z.ZodType<T>,
  params: T,
  files: Files,
): Promise<T> {
  const found: [TableFile & { column?: string | number }, Path][] = [];
  const search = (value: unknown, path: Path): void => {
    if (typeof value !== "object" || value === null) return;
    if ("distribution" in value && "file" in value) found.push([value as TableFile, path]);
    const entries = Array.isArray(value) ? value.entries() : Object.entries(value);
    for (const [key, child] of entries)
      if (typeof child === "object") search(child, [...path, key]);
  };
  search(params, []);
  for (const [request, path] of found) {
    const columns = request.column === undefined ? request.columns : { value: request.column };
    const table = await files.table(
      { ...request, columns },
      { value: { type: "number", required: true } },
    );
    const values = (table.numbers.value ?? []).filter((value) => !Number.isNaN(value));
    if (values.length === 0)
      throw new InputError(`${request.file} has no number in that column`, path);
    for (const key of Object.keys(request)) Reflect.deleteProperty(request, key);
    Object.assign(request, { distribution: "empirical", values });
  }
  // Parsing again holds the loaded values to their bounds.
  return found.length > 0 ? parseInput(schema, params) : params;
}
