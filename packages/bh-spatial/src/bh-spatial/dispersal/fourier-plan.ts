import type { Workspace } from "../lattice/workspace.js";
import type { Axis, CellShares } from "./cell-shares.js";

/** `Axis` in assembly/convolve.ts. */
export interface Line {
  cells: number;
  length: number;
  overlap: number;
  roots: Float64Array;
}

/** The shortest length from `least` on that is 4 times a product of twos and threes. */
function quickLength(least: number): number {
  let best = Infinity;
  for (let threes = 4; threes < 3 * Math.max(4, least); threes *= 3) {
    best = Math.min(best, threes * 2 ** Math.max(0, Math.ceil(Math.log2(least / threes))));
  }
  return best;
}

/** A transform wraps round, so it is padded until nothing wraps but what should. */
export function lineOf({ cells, periodic }: Axis, reach: number): Line {
  const wrapsRightly = periodic && quickLength(cells) === cells;
  const overlap = periodic && !wrapsRightly ? reach : 0;
  const length = wrapsRightly ? cells : quickLength(cells + reach + overlap);
  const roots = new Float64Array(2 * length).map((_, at) =>
    (at % 2 ? Math.sin : Math.cos)((2 * Math.PI * (at >> 1)) / length),
  );
  return { cells, length, overlap, roots };
}

/** The transform of shares that hold in both directions, at the first `count` frequencies. */
function cosineSums(shares: Float64Array, { length, roots }: Line, count: number): Float64Array {
  return new Float64Array(count).map((_, frequency) => {
    let sum = 0;
    let turn = (frequency * shares.length) % length;
    for (let offset = shares.length - 1; offset > 0; offset--) {
      turn += turn < frequency ? length - frequency : -frequency;
      sum += shares[offset] * roots[2 * turn];
    }
    return shares[0] + 2 * sum;
  });
}

/** A kernel without its central cell, as a product of Fourier transforms. */
export class FourierPlan {
  /** Of frequencies across, up to half the length. */
  private readonly pairs: number;
  private readonly gain: Float64Array;

  constructor(
    shares: readonly CellShares[],
    centre: number,
    private readonly down: Line,
    private readonly across: Line,
  ) {
    const [pairs, heights] = [across.length / 4 + 1, down.length / 2 + 1];
    // There and back, the kernel's transforms multiply by this much.
    const scale = 2 * down.length * across.length;
    const gain = new Float64Array(2 * pairs * heights).fill(-centre / scale);
    for (const part of shares) {
      const vertical = cosineSums(part.down, down, heights).map((x) => (x * part.weight) / scale);
      const horizontal = cosineSums(part.across, across, 2 * pairs);
      for (let pair = 0, at = 0; pair < pairs; pair++) {
        const [one, next] = [horizontal[2 * pair], horizontal[2 * pair + 1]];
        for (let height = 0; height < heights; height++) {
          gain[at++] += one * vertical[height];
          gain[at++] += next * vertical[height];
        }
      }
    }
    [this.pairs, this.gain] = [pairs, gain];
  }

  /** What writes the convolution of one layer to another, and returns the first's highest value. */
  mount(workspace: Workspace, seeds: number, arrivals: number): () => number {
    const { down, across, pairs } = this;
    const groups = Math.ceil(down.cells / 4);
    // An odd number of cache lines, so that the elements of one row do not evict each other.
    const wave = 16 * groups + 8;
    const line = 4 * Math.max(down.length, across.length) + 8;
    const axes = [across, down].map(({ cells, length, overlap, roots }) =>
      workspace.record([], [cells, length, overlap, workspace.hold(roots)]),
    );
    const record = workspace.record(
      [],
      [
        ...[seeds, arrivals, ...axes, workspace.spare("waves", pairs * wave), 8 * wave],
        ...[workspace.hold(this.gain), workspace.allocate(2 * workspace.threads * line), 8 * line],
      ],
    );
    const transformRows = workspace.task("transformRows", groups, record);
    const filterColumns = workspace.task("filterColumns", pairs, record);
    const restoreRows = workspace.task("restoreRows", groups, record);
    return () => {
      const most = transformRows();
      filterColumns();
      restoreRows();
      return most;
    };
  }
}
