import { formatEstimate } from "../estimate.js";
import type { Verdict } from "../figure.js";
import { gapBetween, type Quantity } from "./measure.js";

/** Normal deviates that it takes to support a claim. */
const TO_HOLD = 2;
/** It takes more to contradict one, since any of a claim's many cases would be enough. */
const TO_DIFFER = 3;

function verdictOf(supported: boolean, contradicted: boolean, measured: string): Verdict {
  return { holds: supported, unclear: !supported && !contradicted, measured };
}

export const differs = ({ holds, unclear }: Verdict): boolean => !holds && !unclear;

/** Whether `a` is above `b`. */
export function exceeds(a: Quantity, b: Quantity, measured: string = formatEstimate(a)): Verdict {
  const gap = gapBetween(a, b);
  return verdictOf(gap.bound(-TO_HOLD) > 0, gap.bound(TO_DIFFER) <= 0, measured);
}

/** Whether `a` is no further than `margin` from `b`. A noisy estimate never shows that it is. */
export function liesWithin(
  a: Quantity,
  b: Quantity,
  margin: number,
  measured: string = formatEstimate(a),
): Verdict {
  const gap = gapBetween(a, b);
  return verdictOf(
    gap.bound(-TO_HOLD) >= -margin && gap.bound(TO_HOLD) <= margin,
    gap.bound(-TO_DIFFER) > margin || gap.bound(TO_DIFFER) < -margin,
    measured,
  );
}

/** Holds if every part does, and differs if any does. */
export function allOf(parts: readonly Verdict[], measured: string): Verdict {
  const supported = parts.length > 0 && parts.every(({ holds }) => holds);
  return verdictOf(supported, parts.some(differs), measured);
}

/** `allOf` for named cases. If they do not agree, it marks those that fall short. */
export function inEach(cases: readonly string[], check: (name: string) => Verdict): Verdict {
  const parts = cases.map(check);
  const words = parts.map((part) => (part.holds ? "" : part.unclear ? " (unclear)" : " (differs)"));
  const mixed = new Set(words).size > 1;
  const texts = parts.map(({ measured }, k) => `${cases[k]}${mixed ? words[k] : ""}: ${measured}`);
  return allOf(parts, texts.join("; "));
}

/** Whether `a` is above `b` by enough to contradict a claim that it is not. */
export function plainlyExceeds(a: Quantity, b: Quantity): boolean {
  return gapBetween(a, b).bound(-TO_DIFFER) > 0;
}
