import { BoundedCache } from "@coexist/core";
import { type Axis, type CellShares, cellShares, reachAlong } from "./cell-shares.js";
import { type Dispersal, mountLanding, stayingAt } from "./dispersal.js";
import { FourierPlan, lineOf } from "./fourier-plan.js";
import { type KernelName, kernels } from "./kernels.js";
import { withLinearMaps } from "./linear-maps.js";

/**
 * A transform leaves rounding errors of up to 1e-15 of the fullest cell's seeds in every cell. Left
 * there they would grow, and an invader would appear everywhere at once.
 */
const NOISE = 1e-14;

/** A kernel on a grid of one size and shape. */
class Convolution {
  /** The share that lands in the cell it left. */
  readonly centre: number;
  private readonly shares: CellShares[];
  private readonly reach: number[];
  private table?: Float64Array[];
  private fourier?: FourierPlan;

  constructor(
    name: KernelName,
    private readonly down: Axis,
    private readonly across: Axis,
  ) {
    this.shares = cellShares(kernels[name], down, across);
    this.reach = [down, across].map((axis) => reachAlong(axis, kernels[name]));
    this.centre = this.shareAt(0, 0);
  }

  get plan(): FourierPlan {
    const [down, across] = [this.down, this.across].map((axis, k) => lineOf(axis, this.reach[k]));
    return (this.fourier ??= new FourierPlan(this.shares, this.centre, down, across));
  }

  /** What arrives in a cell from all others, by the definition. */
  arrivals(seeds: Float64Array, cell: number): number {
    const [tall, wide] = this.reach;
    const table = (this.table ??= Array.from({ length: tall + 1 }, (_, rows) =>
      new Float64Array(wide + 1).map((_, columns) => this.shareAt(rows, columns)),
    ));
    const place = (at: number, { cells, periodic }: Axis): number =>
      periodic ? (at + cells) % cells : at < cells ? at : -1;
    const columns = this.across.cells;
    let sum = 0;
    for (let up = -tall; up <= tall; up++) {
      const row = place(Math.floor(cell / columns) + up, this.down);
      for (let aside = -wide; aside <= wide && row >= 0; aside++) {
        const column = place((cell % columns) + aside, this.across);
        if (column < 0 || (up === 0 && aside === 0)) continue;
        sum += table[Math.abs(up)][Math.abs(aside)] * seeds[row * columns + column];
      }
    }
    return sum;
  }

  private shareAt(rows: number, columns: number): number {
    return this.shares.reduce(
      (sum, { weight, down, across }) => sum + weight * (down[rows] ?? 0) * (across[columns] ?? 0),
      0,
    );
  }
}

function following(convolution: Convolution, emigration: number, kept?: Float64Array): Dispersal {
  const dispersal: Dispersal = {
    staying: kept ?? 1 - emigration + emigration * convolution.centre,
    noise: NOISE,
    spread(seeds, landed) {
      for (let cell = 0; cell < seeds.length; cell++) {
        const staying = stayingAt(dispersal, cell) * seeds[cell];
        landed[cell] = staying + emigration * convolution.arrivals(seeds, cell);
      }
    },
    mount(workspace, flow) {
      const { arrivals, land } = mountLanding(workspace, flow, dispersal.staying, emigration);
      const convolve = convolution.plan.mount(workspace, flow.seeds, arrivals);
      return () => land(NOISE * convolve());
    },
  };
  return dispersal;
}

const convolutions = new BoundedCache<Convolution>(30_000_000);

/**
 * A share of each cell's seeds follows a kernel. With `reflectedIn`, a map with NaN for no habitat,
 * those that would land outside the habitat stay in their cell.
 */
export function byKernel(
  name: KernelName,
  [down, across]: Axis[],
  emigration: number,
  reflectedIn?: Float64Array,
): Dispersal {
  const convolution = convolutions.get(
    JSON.stringify([name, down, across]),
    down.cells * across.cells + 10_000,
    () => new Convolution(name, down, across),
  );
  const open = following(convolution, emigration);
  if (!reflectedIn) return open;
  // The kernel is symmetric, so a cell sends as much to the habitat as a full habitat sends to it.
  const landed = reflectedIn.map((value) => (Number.isNaN(value) ? 0 : 1));
  withLinearMaps([open], { sites: landed.length }, ([spread]) => spread(landed, landed));
  const kept = landed.map((share, cell) => stayingAt(open, cell) + Math.max(0, 1 - share));
  return following(convolution, emigration, kept);
}
