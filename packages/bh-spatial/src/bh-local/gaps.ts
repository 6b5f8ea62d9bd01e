import type { InputError } from "@coexist/core";
import { cellFault } from "@coexist/core/internal";
import { effectOf } from "./failures.js";

/** Why species cannot be simulated together, if a cell of their matrix is empty. */
export function gapIn(matrix: unknown[][], names: readonly string[]): InputError | undefined {
  for (const [i, row] of matrix.entries()) {
    const j = row.findIndex((cell) => Number.isNaN(cell));
    if (j < 0) continue;
    const fix = `fill it in (0 for no effect), or leave one of them out of species`;
    return cellFault(matrix, [i, j], `has no value for ${effectOf(names[j], names[i])}; ${fix}`, [
      "competition",
    ]);
  }
  return undefined;
}
