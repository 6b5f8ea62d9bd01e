import { chainFaults } from "../outcomes/conclusions.js";
import type { Fit } from "../running/run-fit.js";
import { CURVE_NAMES, inGroup, joined } from "./phrases.js";

/** What was doubtful in the data, and each fit whose search or whose chains went badly. */
export function fitWarnings({ plan, fits, communities }: Fit): string[] {
  const ofFits = fits.flatMap((fit) => {
    const name = `${fit.sample.species}${inGroup(plan, fit.sample.group)}, ${CURVE_NAMES[fit.curve]}`;
    const faults = chainFaults(fit);
    return [
      fit.converged
        ? []
        : `${name}: the likelihood was still rising when the search ended, so trust the posterior and not the estimates`,
      faults.length === 0
        ? []
        : `${name}: ${joined(faults)}, so its intervals and probabilities may be wrong; try narrower priors, a simpler curve or more "draws"`,
    ].flat();
  });
  const unlimited = communities.flatMap(({ group, curve, residents }) => {
    const names = residents
      .filter((resident) => resident.unlimited > 0)
      .map(
        ({ species, unlimited: share }) => `${species} (${Number((100 * share).toPrecision(2))}%)`,
      );
    return names.length === 0
      ? []
      : `${CURVE_NAMES[curve]}${inGroup(plan, group)}: in some draws of ${joined(names)} the species helps itself and has no equilibrium; there it is taken to exclude whatever it harms, and a simulation of that draw fails`;
  });
  return [...plan.warnings, ...ofFits, ...unlimited];
}
