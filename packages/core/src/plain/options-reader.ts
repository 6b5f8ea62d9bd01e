import * as z from "zod";
import { parseInput } from "../input/parse-input.js";
import type { Model, RunContext } from "../model/model.js";
import { runContext } from "../model/set-up-model.js";
import { refuseFiles } from "./refuse-files.js";
import type { RunOptions } from "./run-options.js";

/** Parameters that name no file. */
export type Inline<Params> = { [Key in keyof Params]: Exclude<Params[Key], { file: string }> };

/** The checked options of a plain function. */
export interface Call<Params> {
  params: Params;
  context: RunContext;
  recordEvery?: number;
}

function runShape(time: Model["time"]): Record<keyof RunOptions, z.ZodType> {
  const interval = time === "discrete" ? z.int().min(1) : z.number().positive();
  const callback = z.custom((given) => typeof given === "function", "give a function");
  return {
    seed: z.int().optional(),
    replicate: z.int().min(1).optional(),
    recordEvery: interval.optional(),
    warn: callback.optional(),
    observer: z.object({ every: interval, observe: callback }).optional(),
  };
}

/** Returns what checks a plain function's options: the keys in `shape`, and `RunOptions`. */
export function optionsReader<Shape extends z.ZodRawShape>(
  shape: Shape,
  time: Model["time"],
): (options: RunOptions) => Call<Inline<z.output<z.ZodObject<Shape>>>> {
  let schema: z.ZodType | undefined;
  return (options) => {
    schema ??= z.strictObject({ ...shape, ...runShape(time) });
    const parsed = parseInput(schema, options) as RunOptions;
    const { seed = 1, replicate, recordEvery, warn, observer, ...params } = parsed;
    refuseFiles(params);
    return {
      params: params as Inline<z.output<z.ZodObject<Shape>>>,
      // The caller's own observer, because parsing copies it and `observe` may use `this`.
      context: runContext(seed, replicate, { warn, observer: observer && options.observer }),
      recordEvery,
    };
  };
}
