import type { NamedMatrix, Species } from "@coexist/core";
import { alignCompetition } from "../bh-local/read-competition.js";
import type { traits } from "./parameters.js";
import { Patch } from "./patch.js";

/** Checks the species against their coefficients and the length of the run. */
export function planPatch(
  species: Species<typeof traits>[],
  competition: NamedMatrix,
  { area, steps }: { area: number; steps: number },
  warn: (message: string) => void,
): Patch {
  const patch = new Patch(species, alignCompetition(competition, species), area);
  for (const { name, arrival } of species) {
    if (arrival <= steps) continue;
    warn(`${JSON.stringify(name)} arrives after the last step, and so never appears`);
  }
  return patch;
}
