/** The error of a run in which facilitation outweighs the 1 in a denominator. */
export function facilitationError(species: string, step: number): Error {
  return new Error(
    `facilitation drove the denominator 1 + Σ α·g·n of ${JSON.stringify(species)} to zero or below at step ${step}, so its seed production is undefined; weaken the negative coefficients, or strengthen the competition that limits the facilitator`,
  );
}

/** The error of a run in which a population outgrows the numbers that can hold it. */
export function unboundedError(species: string, step: number): Error {
  return new Error(
    `${JSON.stringify(species)} is too abundant to count at step ${step}; check that its own competition coefficient is positive and limits its growth`,
  );
}

export const effectOf = (competitor: string, affected: string): string =>
  `the effect of ${JSON.stringify(competitor)} on ${JSON.stringify(affected)}`;
