import { InputError } from "@coexist/core";
import { mean } from "@coexist/core/internal";
import { type SourceSinkOptions, readOptions } from "./options.js";

/** A metacommunity without units, and the units that lead back. */
export interface NonDimensionalForm {
  /**
   * The same system, ready to simulate: `growth` is ρ, `capacity` is relative, `competition` holds
   * the scaled coefficients a, and `dispersal` is d over the first species' r (ρ·β).
   */
  options: SourceSinkOptions;
  /** τ = t / timeUnit. It is one over the first species' mean growth rate. */
  timeUnit: number;
  /** For each species, x = N / its unit, which is its mean capacity. */
  abundanceUnits: number[];
  /** For each species, β = d / r, with its own mean growth rate. */
  relativeDispersal: number[];
}

/**
 * Measures time by the first species' growth and each species by its capacity, so that
 * `a = α·K(competitor) / K(affected)`. Where patches differ, the means over patches are the units.
 */
export function nonDimensionalize(options: SourceSinkOptions): NonDimensionalForm {
  const { community } = readOptions(options);
  const { species, landscape } = community;
  const rate = mean(species[0].growth);
  if (rate === 0) {
    throw new InputError(
      "is 0 for the first species, which sets the unit of time; list another first",
      ["growth"],
    );
  }
  const units = species.map(({ capacity }) => mean(capacity));
  const matrices = community.competition.map((rows) =>
    rows.map((row, s) => row.map((effect, t) => (effect * units[t]) / units[s])),
  );
  const divided = (values: Float64Array, unit: number): number[] =>
    Array.from(values, (value) => value / unit);
  return {
    options: {
      patches: landscape.count,
      ...(options.network && { network: options.network }),
      competition: matrices.length > 1 ? matrices : matrices[0],
      species: species.map(({ name, growth, capacity, initial, dispersal }, s) => ({
        name,
        growth: divided(growth, rate),
        capacity: divided(capacity, units[s]),
        initial: divided(initial, units[s]),
        dispersal: dispersal / rate,
      })),
    },
    timeUnit: 1 / rate,
    abundanceUnits: units,
    relativeDispersal: species.map(({ dispersal, growth }) => dispersal / mean(growth)),
  };
}
