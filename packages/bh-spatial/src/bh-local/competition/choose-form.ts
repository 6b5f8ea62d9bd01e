import { InputError, type Species, type Varying } from "@coexist/core";
import type { Curve } from "../../curve.js";
import type { traits } from "../parameters.js";
import { CompetitionByMatrix } from "./by-matrix.js";
import { competitionByNiche } from "./by-niche.js";
import { competitionBySensitivity } from "./by-sensitivity.js";
import { type Competition, requireLowerBound } from "./competition.js";

export type Plant = Species<typeof traits>;

const FORMS = "give a competition matrix, or each species a sensitivity, or each a niche";

function valuesOf(species: Plant[], trait: "sensitivity" | "niche"): Varying[] {
  return species.map((one, index) => {
    const value = one[trait];
    if (value !== undefined) return value;
    throw new InputError(
      `is missing; set it for ${JSON.stringify(one.name)}, or once under params for all species`,
      ["species", index, trait],
    );
  });
}

/** The one form of competition that the parameters describe. `matrix` is in the species' order. */
export function chooseForm(
  species: Plant[],
  matrix: Varying[][] | undefined,
  kernel: Parameters<typeof competitionByNiche>[1] | undefined,
  curves: readonly Curve[],
): Competition {
  const sensitive = species.find((one) => one.sensitivity !== undefined);
  const placed = species.find((one) => one.niche !== undefined);
  const rival = matrix ? "competition" : placed ? "niche" : kernel && "nicheKernel";
  if (sensitive && rival) {
    throw new InputError(`cannot go with ${rival}; ${FORMS}`, sensitive.pathOf("sensitivity"));
  }
  if (sensitive) {
    const sensitivities = valuesOf(species, "sensitivity");
    species.forEach((one, i) => requireLowerBound(sensitivities[i], one.pathOf("sensitivity")));
    return competitionBySensitivity(species as (Plant & { sensitivity: Varying })[], curves);
  }
  if (!rival) throw new InputError(`is missing; ${FORMS}`, ["competition"]);

  const effective = species.find((one) => one.effect !== 1);
  if (effective) {
    throw new InputError(
      `goes with sensitivity, not with ${rival}; remove it`,
      effective.pathOf("effect"),
    );
  }
  if (matrix) {
    if (placed || kernel) {
      const path = placed?.pathOf("niche") ?? ["nicheKernel"];
      throw new InputError(`cannot go with competition; ${FORMS}`, path);
    }
    matrix.forEach((row, i) =>
      row.forEach((cell, j) => requireLowerBound(cell, ["competition", i, j])),
    );
    return new CompetitionByMatrix(matrix, curves);
  }
  if (!kernel) {
    throw new InputError("is missing; niches need { strength, variance }", ["nicheKernel"]);
  }
  return competitionByNiche(valuesOf(species, "niche"), kernel, curves, (i) =>
    species[i].pathOf("niche"),
  );
}
