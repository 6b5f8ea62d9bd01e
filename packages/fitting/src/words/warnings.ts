import { chainFaults } from "../outcomes/conclusions.js";
import { scatterRatio } from "../regression/scatter-ratio.js";
import type { Fit } from "../running/run-fit.js";
import { CURVE_NAMES, inGroup, joined } from "./phrases.js";

const OVERDISPERSED = 2;

/** Poisson errors on seeds that scatter more would give intervals that are far too narrow. */
function overdispersion(plan: Fit["plan"], fits: Fit["fits"]): string[] {
  if (plan.errors !== "poisson") return [];
  const names = plan.samples.flatMap((sample) => {
    const own = fits.filter((fit) => fit.sample === sample);
    const ratios = own.map(({ curve, estimates }) => scatterRatio(sample, curve, estimates));
    return own.length > 0 && Math.min(...ratios) > OVERDISPERSED
      ? sample.species + inGroup(plan, sample.group)
      : [];
  });
  if (names.length === 0) return [];
  return [
    `the seeds of ${joined(names)} have over twice the variance that Poisson errors allow, so the answer is too sure of itself; use "errors: negative-binomial"`,
  ];
}

/** What was doubtful in the data, and each fit whose search or whose chains went badly. */
export function fitWarnings({ plan, fits, communities }: Fit): string[] {
  const ofFits = fits.flatMap((fit) => {
    const name = `${fit.sample.species}${inGroup(plan, fit.sample.group)}, ${CURVE_NAMES[fit.curve]}`;
    const faults = chainFaults(fit);
    return [
      fit.converged
        ? []
        : `${name}: the likelihood has no peak, so only the prior limits some coefficient; ignore the estimates, and add plants grown alone or at lower densities`,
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
  return [...plan.warnings, ...overdispersion(plan, fits), ...ofFits, ...unlimited];
}
