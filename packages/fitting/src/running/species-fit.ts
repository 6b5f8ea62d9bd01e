import { quantileOf } from "@coexist/core/internal";
import type { Rates } from "../data/rates.js";
import type { Community, Member } from "../outcomes/community.js";
import { presencesOf } from "../regression/design.js";
import { parametersOf } from "../regression/parameters.js";
import { shorten } from "../regression/posterior.js";
import type { Curve } from "../schema.js";
import type { FitPlan, Sample } from "./plan.js";
import type { TaskResults } from "./tasks.js";

/** One curve, fitted to one sample. */
export type SpeciesFit = TaskResults["species"] & { sample: Sample; curve: Curve };

export function aicOf({ logLikelihood, estimates }: TaskResults["pooled"]): number {
  return 2 * estimates.length - 2 * logLikelihood;
}

/** The fits of one group and curve, as the species of a model. */
export function communityOf(
  { rates, errors, priors, facilitation }: FitPlan,
  group: string,
  curve: Curve,
  fits: readonly SpeciesFit[],
): Community {
  const members = fits.map(({ sample: { species, design }, draws, summaries }): Member => {
    const kinds = parametersOf(design, curve);
    const presences = presencesOf(design);
    const [fitted, dispersion] = [draws[0], draws[kinds.indexOf("dispersion")]];
    const medianOf = (k: number): number => shorten(summaries[k].median);
    const b = kinds.indexOf("exponent");
    // A population grows by its mean seeds, and a lognormal fit gives their median.
    const means =
      errors === "lognormal"
        ? fitted.map((median, k) => shorten(median * Math.exp(dispersion[k] ** 2 / 2)))
        : undefined;
    return {
      name: species,
      ...(rates.of.get(species) as Rates),
      fitted,
      fecundity: means ?? fitted,
      exponent: draws[b],
      medians: {
        fecundity: means ? shorten(quantileOf(means.toSorted(), 0.5)) : medianOf(0),
        ...(b >= 0 && { exponent: medianOf(b) }),
      },
      effects: fits.map(({ sample }) => {
        const k = design.neighbours.indexOf(sample.species);
        return k < 0
          ? undefined
          : { draws: draws[k + 1], median: medianOf(k + 1), densest: presences[k].densest };
      }),
    };
  });
  return { group, curve, members, priors, facilitation };
}
