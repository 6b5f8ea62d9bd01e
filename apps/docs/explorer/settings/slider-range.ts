import { tickStep } from "d3-array";
import { isRecord } from "./params.js";
import type { Schema } from "./schema.js";

export interface SliderRange {
  min: number;
  max: number;
  step: number;
  whole: boolean;
}

/** The bounds that a beta distribution's own min and max put on its mean and its variance. */
function betaBounds(key: unknown, parent: unknown): [number, number] | undefined {
  if (!isRecord(parent) || parent.distribution !== "beta") return undefined;
  const [min, max, mean] = [parent.min, parent.max, parent.mean].map(Number);
  if (!(min < mean && mean < max)) return undefined;
  return key === "mean" ? [min, max] : [0, 0.95 * (mean - min) * (max - mean)];
}

/**
 * The schema's range where that is of a useful size; else one around `typical`, the value that the
 * preset has. Larger values can still be typed.
 */
export function sliderRange(
  form: Schema,
  typical: number,
  key?: unknown,
  parent?: unknown,
): SliderRange {
  const whole = form.type === "integer";
  const lowest = form.minimum ?? form.exclusiveMinimum ?? -Infinity;
  const highest = form.maximum ?? form.exclusiveMaximum ?? Infinity;
  const size = Math.min(Math.abs(typical), 1e15);
  const reach = Math.max(size > 1e-100 ? 3 * size : 1, whole ? 20 : 0, 3 * lowest);
  const [low, high] = betaBounds(key, parent) ?? [
    lowest >= -10 * reach ? lowest : typical > 0 ? 0 : -reach,
    highest <= 10 * reach ? highest : reach,
  ];
  const step = Math.max(whole ? 1 : 0, tickStep(low, high, 200) || 1);
  const steps = (count: number): number => Number((count * step).toPrecision(12));
  const first = Math.ceil(low / step - 1e-9) + Number(form.exclusiveMinimum === low);
  return { min: steps(first), max: steps(Math.floor(high / step + 1e-9)), step, whole };
}
