import { randomStream, sampleGamma, samplePoisson } from "@coexist/core";
import { meadowTables } from "../src/internal.js";
import { designOf } from "../src/regression/design.js";

export const normal = (random) =>
  Math.sqrt(-2 * Math.log(random.uniform())) * Math.cos(2 * Math.PI * random.uniform());

/** The three curves, written out again so that tests do not lean on the product's. */
export function meanSeeds(
  { curve = "beverton-holt", fecundity, competition, exponent = 1 },
  neighbours,
) {
  const crowding = Object.entries<number>(neighbours).reduce(
    (sum, [name, n]) => sum + competition[name] * n,
    0,
  );
  return fecundity * (curve === "ricker" ? Math.exp(-crowding) : (1 + crowding) ** -exponent);
}

/** One plant of a known species in each of the neighbourhoods. */
export function grow(focal, truth, neighbourhoods, random = randomStream(1, 1, focal)) {
  const { errors = "negative-binomial", dispersion = 20, group } = truth;
  return neighbourhoods.map((neighbours) => {
    const mean = meanSeeds(truth, neighbours);
    const seeds =
      errors === "lognormal"
        ? mean * Math.exp(dispersion * normal(random))
        : samplePoisson(
            random,
            errors === "poisson" ? mean : (mean * sampleGamma(random, dispersion)) / dispersion,
          );
    return { focal, seeds, neighbours, ...(group && { group }) };
  });
}

/** Plants alone, and among each of the named species at each density. */
export const plots = (names, densities, copies = 1) =>
  Array(copies)
    .fill([{}, {}, ...names.flatMap((name) => densities.map((n) => ({ [name]: n })))])
    .flat();

export function designFor(plants, errors) {
  const rows = plants.map((plant) => ({
    exposure: 1,
    ...plant,
    neighbours: Object.entries(plant.neighbours),
  }));
  return designOf(
    rows,
    [...new Set<string>(plants.flatMap((plant) => Object.keys(plant.neighbours)))],
    errors,
  );
}

export const meadowPlants = meadowTables()
  .plots.trim()
  .split("\n")
  .slice(1)
  .map((line) => {
    const [group, , focal, neighbour, density, seeds] = line.split(",");
    return {
      group,
      focal,
      seeds: Number(seeds),
      neighbours: neighbour ? { [neighbour]: Number(density) } : {},
    };
  });
