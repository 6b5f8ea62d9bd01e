import { formatEstimate } from "../estimate.js";
import type { Verdict } from "../figure.js";
import { allOf, differs, exceeds, plainlyExceeds } from "./comparisons.js";
import type { Measure } from "./measure.js";

/** A measure at one value of something that is varied. */
export type CurvePoint = Measure & { x: number };

export const formatPoint = (point: CurvePoint): string => `${formatEstimate(point)} at ${point.x}`;

const TOO_SHORT: Verdict = { holds: false, unclear: true, measured: "too few points" };

function goesOneWay(curve: readonly CurvePoint[], upward: boolean): Verdict {
  if (curve.length < 2) return TOO_SHORT;
  const span = (from: CurvePoint, to: CurvePoint): string =>
    `${formatPoint(from)} to ${formatPoint(to)}`;
  for (const [k, earlier] of curve.entries()) {
    const turn = curve
      .slice(k + 1)
      .find((later) => (upward ? plainlyExceeds(earlier, later) : plainlyExceeds(later, earlier)));
    if (turn)
      return {
        holds: false,
        measured: `${upward ? "falls" : "rises"} from ${span(earlier, turn)}`,
      };
  }
  const [first, last] = [curve[0], curve[curve.length - 1]];
  return upward ? exceeds(last, first, span(first, last)) : exceeds(first, last, span(first, last));
}

/** It ends higher than it starts, and no point is plainly below an earlier one. */
export const risesAlong = (curve: readonly CurvePoint[]): Verdict => goesOneWay(curve, true);

/** It ends lower than it starts, and no point is plainly above an earlier one. */
export const fallsAlong = (curve: readonly CurvePoint[]): Verdict => goesOneWay(curve, false);

/** Its highest inner point is above both ends. It differs only if no inner point could be. */
export function isHumped(curve: readonly CurvePoint[]): Verdict {
  if (curve.length < 3) return TOO_SHORT;
  const [ends, inner] = [[curve[0], curve[curve.length - 1]], curve.slice(1, -1)];
  const peak = inner.reduce((best, point) => (point.value > best.value ? point : best));
  const measured = `${formatPoint(ends[0])}, ${formatPoint(peak)}, ${formatPoint(ends[1])}`;
  const aboveEnds = (point: CurvePoint): Verdict =>
    allOf(
      ends.map((end) => exceeds(point, end)),
      measured,
    );
  const { holds } = aboveEnds(peak);
  return { holds, unclear: !holds && !inner.map(aboveEnds).every(differs), measured };
}
