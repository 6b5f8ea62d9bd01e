import { InputError } from "../../input/input-error.js";
import type { Communities } from "../../model/residents.js";
import { count } from "../wording.js";

/** Every set of species is tried, so the work doubles with each. */
export const assemblyLimits = {
  solvedSpecies: 20,
  settledSpecies: 10,
  communities: 30_000,
  transitions: 3_000_000,
} as const;

const INSTEAD =
  "keep the species of most interest, or use analyses: [invasion], which takes any number";

export function tooLarge(what: "communities" | "transitions"): InputError {
  const excess = `more than the limit of ${count(assemblyLimits[what])} ${what}`;
  return new InputError(`the invasion graph has ${excess}; ${INSTEAD}`);
}

export function requireFewSpecies({ equilibrium }: Communities, speciesCount: number): void {
  const most = equilibrium ? assemblyLimits.solvedSpecies : assemblyLimits.settledSpecies;
  if (speciesCount <= most) return;
  const where = equilibrium ? "" : " where each set has to be settled by simulation";
  throw new InputError(
    `assembly tries every set of species, and ${speciesCount} species are more than its limit of ${most}${where}; ${INSTEAD}`,
  );
}
