import { presencesOf } from "../regression/design.js";
import type { Curve } from "../schema.js";
import type { FitPlan } from "./plan.js";

/** Seconds of one gradient for each setting. The curves differ in their logarithms. */
const SETTING_SECONDS: Record<Curve, number> = {
  "beverton-holt": 15e-9,
  ricker: 30e-9,
  hassell: 45e-9,
};
/** A neighbour of fewer plants gives its α a skewed posterior, which takes longer to explore. */
const RARE = 30;

/** A rough guess, from the size of the data, of the seconds that a fit takes on one core. */
export function estimateFitSeconds({ samples, curves, draws }: FitPlan): number {
  const seconds = samples.flatMap(({ design, obstacles }) => {
    const rare = presencesOf(design).filter(({ rows }) => rows < RARE).length;
    const gradients = 5 * (draws + 1000) * (1 + rare / 2);
    return curves
      .filter((curve) => !obstacles[curve])
      .map(
        (curve) =>
          gradients *
          (1e-6 + SETTING_SECONDS[curve] * design.sizes.length + 3e-9 * design.kinds.length),
      );
  });
  return seconds.reduce((sum, own) => sum + own, 0);
}
