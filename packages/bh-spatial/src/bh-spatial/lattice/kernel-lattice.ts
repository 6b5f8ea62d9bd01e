import { rookNeighbours } from "@coexist/core";
import type { Competitor } from "../competitor.js";
import type { Landscape } from "../landscape/landscape.js";
import { Kernel, kernels } from "./kernel-memory.js";
import { type Lattice, VANISHING_DENSITY } from "./lattice.js";

// Places in memory, counted in numbers of 8 bytes. They mirror assembly/layout.ts.
const SPECIES_START = 512;
const SPECIES_SIZE = 8;
const [PEAK, SCALE, LAYERS, TERMS] = [3, 4, 5, 6];
/** What 32-bit addresses reach, less room for the fits. */
const MOST_NUMBERS = 2 ** 29 - 2 ** 24;

const recordOf = (species: number): number => SPECIES_START + SPECIES_SIZE * species;

function layOut(
  { grid }: Landscape,
  species: number,
): Record<"stride" | "layer" | "emptyRow" | "quality" | "exits" | "densities" | "end", number> {
  const stride = 2 * Math.ceil(grid.columns / 2);
  const layer = 8 * Math.ceil((grid.rows * stride) / 8);
  const quality = recordOf(species);
  const [exits, densities] = [quality + layer, quality + 2 * layer];
  const emptyRow = densities + 2 * species * layer;
  return { stride, layer, quality, exits, densities, emptyRow, end: emptyRow + stride };
}

class KernelLattice implements Lattice {
  /** The crowding up to which every species' fit holds. */
  private reach = -1;

  constructor(
    private readonly kernel: Kernel,
    private readonly layout: ReturnType<typeof layOut>,
    private readonly landscape: Landscape,
    private readonly competitors: readonly Competitor[],
  ) {
    const { grid, boundary } = landscape;
    const { stride, layer, quality, exits, emptyRow, end } = layout;
    kernel.reserve(end);
    kernel.numbers.fill(0, SPECIES_START, end);
    this.writeLandscape();
    competitors.forEach(({ fertility, impact, dispersal, initial }, s) => {
      const density = this.densityOf(s);
      kernel.numbers.set([fertility, impact, dispersal, initial], recordOf(s));
      kernel.numbers.fill(initial, density, density + grid.rows * stride);
      this.point(recordOf(s) + LAYERS, density, density + layer);
    });
    kernel.exports.setLayout(
      ...[competitors.length, grid.rows, grid.columns, 8 * stride, 8 * layer],
      ...[Number(boundary === "periodic"), 8 * quality, 8 * exits, 8 * emptyRow, VANISHING_DENSITY],
    );
  }

  step(): void {
    const { competitors } = this;
    let crowding = 0;
    for (let s = 0; s < competitors.length; s++) crowding += competitors[s].impact * this.peak(s);
    if (crowding > this.reach) this.widenFits(crowding);
    this.kernel.exports.step();
  }

  peak(species: number): number {
    return this.kernel.numbers[recordOf(species) + PEAK];
  }

  mean(species: number): number {
    const { numbers } = this.kernel;
    const { rows, columns, values } = this.landscape.grid;
    let sum = 0;
    for (let row = 0, cell = 0; row < rows; row++) {
      const start = this.densityOf(species) + row * this.layout.stride;
      for (let at = start; at < start + columns; at++, cell++) {
        if (!Number.isNaN(values[cell])) sum += numbers[at];
      }
    }
    return sum / this.landscape.patches;
  }

  density(species: number): Float64Array {
    const { numbers } = this.kernel;
    const { rows, columns, values } = this.landscape.grid;
    const copy = values.slice();
    for (let row = 0, cell = 0; row < rows; row++) {
      const start = this.densityOf(species) + row * this.layout.stride;
      for (let at = start; at < start + columns; at++, cell++) {
        if (!Number.isNaN(values[cell])) copy[cell] = numbers[at];
      }
    }
    return copy;
  }

  release(): void {
    kernels.release(this.kernel.exports);
  }

  private densityOf(species: number): number {
    return this.layout.densities + 2 * species * this.layout.layer;
  }

  /** Writes two addresses into the space of one number. */
  private point(at: number, first: number, second: number): void {
    this.kernel.addresses[2 * at] = 8 * first;
    this.kernel.addresses[2 * at + 1] = 8 * second;
  }

  private writeLandscape(): void {
    const { numbers } = this.kernel;
    const { grid, boundary } = this.landscape;
    const { stride, quality, exits } = this.layout;
    const neighbours = boundary === "reflecting" ? rookNeighbours(grid, boundary) : undefined;
    for (let row = 0, cell = 0; row < grid.rows; row++) {
      for (let at = row * stride; at < row * stride + grid.columns; at++, cell++) {
        numbers[quality + at] = grid.values[cell] || 0;
        numbers[exits + at] = 4;
        if (!neighbours) continue;
        for (let side = 0; side < 4; side++)
          if (neighbours[4 * cell + side] < 0) numbers[exits + at]--;
      }
    }
  }

  /** A run starts with the cheapest fits and moves to wider ones before crowding outgrows them. */
  private widenFits(crowding: number): void {
    const fits = this.competitors.map(({ response }) => response.covering(crowding));
    this.reach = Math.min(...fits.map(({ reach }) => reach));
    let at = this.layout.end;
    fits.forEach(({ scale, terms }, s) => {
      this.kernel.reserve(at + terms.length);
      this.kernel.numbers.set(terms, at);
      this.kernel.numbers[recordOf(s) + SCALE] = scale;
      this.point(recordOf(s) + TERMS, at, (at += terms.length));
    });
  }
}

/** The lattice on the WebAssembly SIMD kernel, or undefined where that cannot run. */
export function kernelLattice(
  landscape: Landscape,
  competitors: readonly Competitor[],
): Lattice | undefined {
  const layout = layOut(landscape, competitors.length);
  const instance = layout.end <= MOST_NUMBERS ? kernels.borrow() : undefined;
  return instance && new KernelLattice(new Kernel(instance), layout, landscape, competitors);
}
