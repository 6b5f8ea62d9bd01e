import type { Invasion } from "@coexist/core";
import { highest, settleFlow } from "@coexist/core/internal";
import { type LocalRules, MutualismDynamics } from "./dynamics.js";
import type { Localities } from "./localities.js";
import { type MutualismOptions, readOptions } from "./options.js";
import { defaultShares } from "./parameters.js";

/** The dominant eigenvalue of an empty locality's block of the Jacobian. */
function growthWhenEmpty(rules: LocalRules, visitors: number, patch: number): number {
  const slopes = new Float64Array(6);
  rules.slopes(0, 0, visitors, patch, slopes);
  const [plantOnPlant, pairOnPlant, , plantOnPair, pairOnPair] = slopes;
  const discriminant = (plantOnPlant - pairOnPair) ** 2 + 4 * pairOnPlant * plantOnPair;
  return (plantOnPlant + pairOnPair + Math.sqrt(Math.max(0, discriminant))) / 2;
}

/**
 * The growth rate of plant and pair together in the last locality. It is held empty while the
 * others settle, so it sends them no pollinators, and breeders that leave for it are lost.
 */
export function rescueRate(
  { rules, landscape, initial }: Localities,
  warn: (message: string) => void,
): number {
  const last = landscape.count - 1;
  const withoutLast: LocalRules = {
    ...rules,
    change(plant, pair, visitors, patch, into) {
      if (patch === last) into.fill(0);
      else rules.change(plant, pair, visitors, patch, into);
    },
    slopes(plant, pair, visitors, patch, into) {
      if (patch === last) into.fill(0);
      else rules.slopes(plant, pair, visitors, patch, into);
    },
  };
  const dynamics = new MutualismDynamics(withoutLast, landscape);
  const start = new Float64Array(initial.length);
  for (let i = 0, pairs = landscape.count; i < last; i++) {
    // A locality that starts without pollinators is a resident too, from the default shares.
    const { plant, pair } =
      initial[pairs + i] > 0 ? { plant: initial[i], pair: initial[pairs + i] } : defaultShares;
    [start[i], start[pairs + i]] = [plant, pair];
  }
  const settled = settleFlow(dynamics, start, 10 / (dynamics.fastestRate(start) || 1));
  if (!settled) {
    warn(
      "with the last locality empty the others do not settle, so the invasion growth rate is NA",
    );
    return NaN;
  }
  const { state, creeping } = settled;
  if (creeping) {
    warn(
      "with the last locality empty the others settle extremely slowly, so the invasion growth rate is approximate",
    );
  }
  if (last > 0 && highest(state.subarray(landscape.count)) < 1e-9) {
    warn(
      "with the last locality empty the pollinator dies out in the others too, so the invasion growth rate is that of an isolated locality",
    );
  }
  return growthWhenEmpty(rules, dynamics.visitorsAt(state)[last], last);
}

/**
 * The growth rate of the mutualists when rare in the last locality, which is held empty while the
 * others settle from their initial shares. It is the same for `plant` and `pair`, and NaN if the
 * others do not settle.
 */
export function mutualismInvasion(options: MutualismOptions): Invasion[] {
  const { localities, context } = readOptions(options);
  const growthRate = rescueRate(localities, context.warn);
  return [{ growthRate }, { growthRate }];
}
