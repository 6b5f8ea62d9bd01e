import type { Network } from "../space/network.js";
import { type Factors, type Pattern, patternOf, sparseFactors } from "./sparse-lu.js";

/** A matrix M of shares, whose entry (i, j) says how much of patch j's value reaches patch i. */
export interface Mixing {
  /** 1 for a patch with a link that leads out of it, else 0. */
  sends: Float64Array;
  /** Writes M·values into the start of `into`, reading `values` from `offset`. */
  gather(values: Float64Array, offset: number, into: Float64Array): void;
  /** New room to factorize a diagonal matrix less a multiple of M. */
  factors(): Factors;
}

/** Whether the shares sum to 1 over the links out of a patch, or over the links into it. */
export type Sharing = "outgoing" | "incoming";

/** Every patch linked to every other. M is one sum less a diagonal, so no link is ever listed. */
export function allLinked(count: number): Mixing {
  const share = count > 1 ? 1 / (count - 1) : 0;
  return {
    sends: new Float64Array(count).fill(count > 1 ? 1 : 0),
    gather(values, offset, into) {
      // Summing from both ends avoids a subtraction, which would round a rare immigrant away.
      for (let i = 0, before = 0; i < count; before += values[offset + i++]) into[i] = before;
      for (let i = count - 1, after = 0; i >= 0; after += values[offset + i--]) {
        into[i] = share * (into[i] + after);
      }
    },
    factors() {
      // The Sherman-Morrison formula.
      const inverse = new Float64Array(count);
      let feedback = 0;
      return {
        exact: true,
        factorize(diagonal, rate) {
          let returning = 0;
          for (let i = 0; i < count; i++) {
            if (!(diagonal[i] > 0)) return false;
            inverse[i] = 1 / (diagonal[i] + rate * share);
            returning += rate * share * inverse[i];
          }
          feedback = (rate * share) / (1 - returning);
          return returning < 1;
        },
        solve(right, into, offset) {
          let total = 0;
          for (let i = 0; i < count; i++) total += inverse[i] * right[offset + i];
          for (let i = 0; i < count; i++) {
            into[offset + i] = inverse[i] * (right[offset + i] + feedback * total);
          }
        },
      };
    },
  };
}

/** Shares in proportion to the links' weights. A link of weight 0 is no link. */
export function alongLinks(network: Network, sharing: Sharing): Mixing {
  const count = network.patches.length;
  const eachLink = (visit: (from: number, to: number, weight: number) => void): void =>
    network.source.forEach((source, link) => {
      const weight = network.weight?.[link] ?? 1;
      if (weight === 0) return;
      visit(source, network.target[link], weight);
      if (!network.directed) visit(network.target[link], source, weight);
    });

  const [sends, totals] = [new Float64Array(count), new Float64Array(count)];
  const starts = new Int32Array(count + 1);
  eachLink((from, to, weight) => {
    sends[from] = 1;
    totals[sharing === "outgoing" ? from : to] += weight;
    starts[to + 1]++;
  });
  for (let i = 0; i < count; i++) starts[i + 1] += starts[i];
  const [columns, shares] = [new Int32Array(starts[count]), new Float64Array(starts[count])];
  const next = starts.slice();
  eachLink((from, to, weight) => {
    columns[next[to]] = from;
    shares[next[to]++] = weight / totals[sharing === "outgoing" ? from : to];
  });

  let pattern: Pattern | undefined;
  return {
    sends,
    gather(values, offset, into) {
      for (let i = 0, k = 0; i < count; i++) {
        let sum = 0;
        for (const end = starts[i + 1]; k < end; k++)
          sum += shares[k] * values[offset + columns[k]];
        into[i] = sum;
      }
    },
    factors: () => sparseFactors((pattern ??= patternOf({ starts, columns, values: shares }))),
  };
}
