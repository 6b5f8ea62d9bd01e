import { listNames } from "@coexist/core";
import type { Curve } from "../schema.js";
import { counted } from "../words/phrases.js";
import type { Design } from "./design.js";
import { parametersOf } from "./parameters.js";

const FEWEST_PLANTS = 5;
/** Plants beyond one for each parameter, without which nothing is left to show the scatter. */
const SPARE_PLANTS = 2;

/** Sums of products between the columns of the design: a constant, then each neighbour's counts. */
function crossProducts({ neighbours, starts, kinds, counts, sizes }: Design): number[][] {
  const products = [0, ...neighbours].map(() => new Array<number>(neighbours.length + 1).fill(0));
  for (let s = 0; s < sizes.length; s++) {
    products[0][0]++;
    for (let a = starts[s]; a < starts[s + 1]; a++) {
      products[0][kinds[a] + 1] = products[kinds[a] + 1][0] += counts[a];
      for (let b = starts[s]; b < starts[s + 1]; b++)
        products[kinds[a] + 1][kinds[b] + 1] += counts[a] * counts[b];
    }
  }
  return products;
}

/** The first set of columns of which one is a linear combination of the others. */
function dependentColumns(products: number[][]): number[] {
  const rows = products.map((row, i) =>
    row.map((cell, j) => cell / Math.sqrt(products[i][i] * products[j][j])),
  );
  for (let pivot = 0; pivot < rows.length; pivot++) {
    const size = rows[pivot][pivot];
    if (!(size > 1e-10))
      return [...[...Array(pivot).keys()].filter((i) => Math.abs(rows[i][pivot]) > 1e-5), pivot];
    const unit = rows[pivot].map((cell) => cell / size);
    rows.forEach((row, i) => {
      rows[i] = i === pivot ? unit : row.map((cell, j) => cell - row[pivot] * unit[j]);
    });
  }
  return [];
}

function distinctNeighbourhoods({ starts, kinds, counts, sizes }: Design, enough: number): number {
  const seen = new Set<string>();
  for (let s = 0; s < sizes.length && seen.size < enough; s++)
    seen.add([kinds, counts].map((list) => list.subarray(starts[s], starts[s + 1])).join(" "));
  return seen.size;
}

/** Why these plants cannot determine the curve, in words; undefined if they can. */
export function obstacleTo(design: Design, curve: Curve): string | undefined {
  const { rows, neighbours, tally } = design;
  const plain = parametersOf(design, "beverton-holt").length;
  const needed = Math.max(FEWEST_PLANTS, plain + SPARE_PLANTS);
  if (rows < needed)
    return `it has too few plants (${rows}; with ${counted(neighbours.length, "kind")} of neighbour it needs ${needed})`;
  if (tally.every(([seeds]) => seeds === 0)) return "none of its plants made a seed";

  const dependent = dependentColumns(crossProducts(design));
  const names = listNames(dependent.filter((column) => column > 0).map((k) => neighbours[k - 1]));
  if (dependent.includes(0))
    return `its fecundity cannot be told apart from the effect of ${names}, since crowding never varies on its own (add plants grown alone, or other densities)`;
  if (dependent.length > 0)
    return `its neighbours ${names} cannot be told apart, since their counts always go together (join them under "neighbours")`;

  if (curve !== "hassell") return undefined;
  if (rows < plain + 1 + SPARE_PLANTS) return `it has too few plants (${rows}) for an exponent`;
  const enough = neighbours.length + 2;
  return distinctNeighbourhoods(design, enough) < enough
    ? "it has too few different densities for an exponent"
    : undefined;
}
