import { InputError } from "@coexist/core";
import type { Plant, traits } from "../parameters.js";
import type { Inputs } from "./inputs.js";
import { isPatchMap } from "./map-forms.js";

type Trait = keyof typeof traits;

/** Two ways to say one thing. */
const alternatives: [Trait, Trait][] = [
  ["dispersal", "dispersalDistance"],
  ["network", "dispersalDistance"],
  ["habitat", "optimum"],
];

/** A trait, and those of which it needs one to mean anything. */
const companions: [Trait, ...Trait[]][] = [
  ["nicheBreadth", "optimum"],
  ["kernel", "dispersalDistance"],
  ["emigration", "dispersalDistance", "network"],
];

function requireTrait(plant: Plant, index: number, trait: Trait, why: string): void {
  if (plant[trait] !== undefined) return;
  throw new InputError(
    `is missing; set it for ${JSON.stringify(plant.name)}, or once under params for all species${why}`,
    ["species", index, trait],
  );
}

/** Refuses traits that contradict each other, would be passed over, or lack what they go with. */
export function requireConsistent({ params, species, competition }: Inputs): void {
  const onPatches = isPatchMap(params.landscape ?? species[0].habitat);
  const has = (plant: Plant, trait: Trait): boolean => plant[trait] !== undefined;
  const isEnvironment = species.some((plant) => has(plant, "optimum"));
  species.forEach((plant, index) => {
    const name = JSON.stringify(plant.name);
    for (const [trait, other] of alternatives) {
      if (!has(plant, trait) || !has(plant, other)) continue;
      const fix = `${name} has both, so remove one`;
      throw new InputError(`cannot go with ${other}; ${fix}`, plant.pathOf(trait));
    }
    for (const [trait, ...needed] of companions) {
      // On patches, where emigration is required, 0 needs no way to go.
      const staysHome = trait === "emigration" && plant.emigration === 0 && onPatches;
      if (!has(plant, trait) || staysHome) continue;
      // A value for all species needs only one that uses it.
      const users = plant.pathOf(trait).length > 1 ? [plant] : species;
      if (users.some((user) => needed.some((other) => has(user, other)))) continue;
      const fix = `give ${name} that too, or remove this`;
      throw new InputError(`goes with ${needed.join(" or ")}; ${fix}`, plant.pathOf(trait));
    }
    if (!competition) requireTrait(plant, index, "sensitivity", ", or give a competition matrix");
    if (competition && plant.effect !== 1) {
      throw new InputError("cannot go with competition; remove one", plant.pathOf("effect"));
    }
    if (has(plant, "habitat")) return;
    if (!params.landscape) {
      throw new InputError(`is missing; give one, or give ${name} a habitat`, ["landscape"]);
    }
    if (!isEnvironment) return;
    requireTrait(plant, index, "optimum", ", as the landscape is an environment for the others");
    requireTrait(plant, index, "nicheBreadth", "");
  });
}
