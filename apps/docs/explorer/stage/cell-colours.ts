import { type Rgb, speciesColour } from "./colours.js";
import type { Rgba } from "./draw-cells.js";

/** Two colours can be read from their mixture. More would blend to grey. */
export const MOST_MIXED = 2;

function mixture(first: number, second: number): Rgb {
  const [one, other, share] = [speciesColour(0), speciesColour(1), second / (first + second)];
  const between = (k: number): number => one[k] + share * (other[k] - one[k]);
  return [between(0), between(1), between(2)];
}

/**
 * The colour of each cell: its most abundant species', or that of the one chosen. It fades as the
 * cell empties. `abundance` holds all species of one cell, then of the next.
 */
export function cellColours(
  abundance: Float32Array,
  speciesCount: number,
  fullest: number,
  chosen?: number,
): (cell: number) => Rgba | undefined {
  return (cell) => {
    const start = cell * speciesCount;
    let total = 0;
    let most = 0;
    for (let position = 0; position < speciesCount; position++) {
      total += abundance[start + position];
      if (abundance[start + position] > abundance[start + most]) most = position;
    }
    const amount = chosen === undefined ? total : abundance[start + chosen];
    if (!(amount > 0)) return undefined;
    const [red, green, blue] =
      chosen === undefined && speciesCount === MOST_MIXED
        ? mixture(abundance[start], abundance[start + 1])
        : speciesColour(chosen ?? most);
    return [red, green, blue, Math.sqrt(amount / fullest)];
  };
}
