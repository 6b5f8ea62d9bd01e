import { highest } from "@coexist/core/internal";
import type { Move } from "../dispersal/dispersal.js";
import { forms } from "../response/response.js";
import { dormancyOf, fertilityOf, impactsOf, rowOf, type Year } from "../year.js";
import { type Lattice, tooMuchFacilitation, VANISHING_DENSITY } from "./lattice.js";
import { BAND, Workspace } from "./workspace.js";

/** SPECIES_BYTES in assembly/species.ts. */
const SPECIES_BYTES = 64;

/** A year as it lies in the kernel's memory, for the species that are left. */
interface Loaded {
  year: Year;
  living: number[];
  impacts: number[][];
  /** For each row of impacts, the crowding up to which its species' fits hold. */
  reach: number[];
  community: number;
  moves: Move[];
}

class KernelLattice implements Lattice {
  private readonly densities: number[];
  private readonly seeds: number[];
  private readonly peaks: Float64Array;
  /** Where the year's part of the memory starts. */
  private readonly yearStart: number;
  private loaded?: Loaded;

  constructor(
    private readonly workspace: Workspace,
    species: number,
  ) {
    const layers = (): number[] =>
      Array.from({ length: species }, () => workspace.zeros(workspace.layer));
    [this.densities, this.seeds] = [layers(), layers()];
    this.peaks = new Float64Array(species);
    this.yearStart = workspace.allocate(0);
  }

  step(year: Year): void {
    const { workspace, peaks } = this;
    if (this.loaded?.year !== year || !this.isWithinFits(this.loaded))
      this.loaded = this.load(year);
    const { living, community, moves } = this.loaded;
    const failed = workspace.run("reproduce", workspace.bands, community);
    if (failed) throw tooMuchFacilitation(year.competitors[living[failed - 1]].name);
    for (let k = 0; k < living.length; k++) {
      peaks[living[k]] = moves[k]();
      if (peaks[living[k]] === 0) this.loaded = undefined;
    }
  }

  peak(species: number): number {
    return this.peaks[species];
  }

  density(species: number): Float64Array {
    return this.workspace.view(this.densities[species]);
  }

  changed(species: number): void {
    const wasLiving = this.peaks[species] > 0;
    this.peaks[species] = highest(this.density(species));
    if (wasLiving !== this.peaks[species] > 0) this.loaded = undefined;
  }

  release(): void {
    this.workspace.release();
  }

  private mostCrowding(impacts: number[], { landscape }: Year): number {
    let crowding = 0;
    for (let s = 0; s < impacts.length; s++) crowding += impacts[s] * this.peaks[s];
    return crowding / landscape.leastArea;
  }

  /** A run starts with the cheapest fits and moves to wider ones before crowding outgrows them. */
  private isWithinFits({ impacts, reach, year }: Loaded): boolean {
    for (let row = 0; row < reach.length; row++) {
      if (reach[row] < Infinity && this.mostCrowding(impacts[row], year) > reach[row]) return false;
    }
    return true;
  }

  /** Maps come first, so that they stay in place when only rates or fits change. */
  private load(year: Year): Loaded {
    const { workspace, densities, seeds } = this;
    const { competitors, landscape } = year;
    const living = [...competitors.keys()].filter((s) => this.peaks[s] > 0);
    workspace.freeFrom(this.yearStart);
    const perArea = landscape.perArea ? workspace.hold(landscape.perArea) : 0;
    const qualities = living.map((s) => workspace.hold(competitors[s].quality));
    const moves = living.map((s) =>
      competitors[s].dispersal.mount(workspace, {
        seeds: seeds[s],
        density: densities[s],
        dormancy: dormancyOf(competitors[s]),
        least: VANISHING_DENSITY,
      }),
    );
    const impacts = impactsOf(year);
    const rivals = impacts.map((row) => this.writeRivals(row, living));
    const reach = impacts.map(() => Infinity);
    const records = workspace.allocate((living.length * SPECIES_BYTES) / 8);
    living.forEach((s, k) => {
      const [{ response }, row] = [competitors[s], rowOf(year, s)];
      const isFacilitated = impacts[row].some((impact) => impact < 0);
      const fit = response.covering(isFacilitated ? -1 : this.mostCrowding(impacts[row], year));
      reach[row] = Math.min(reach[row], fit.reach);
      const terms = workspace.hold(fit.terms);
      workspace.record(
        [fertilityOf(competitors[s]), fit.scale, response.curve.exponent, response.lowestCrowding],
        [
          ...[forms.indexOf(fit.form), terms, terms + fit.terms.byteLength, ...rivals[row]],
          ...[densities[s], qualities[k], seeds[s]],
        ],
        records + k * SPECIES_BYTES,
      );
    });
    const bands = workspace.allocate(workspace.threads * BAND);
    const fields = [records, living.length, 8 * workspace.layer, perArea, bands];
    return { year, living, impacts, reach, moves, community: workspace.record([], fields) };
  }

  /** Where the list starts and ends. */
  private writeRivals(impacts: number[], living: number[]): number[] {
    const rivals = living.filter((s) => impacts[s] !== 0);
    const first = this.workspace.allocate(2 * rivals.length + 1);
    rivals.forEach((s, k) => {
      this.workspace.record([impacts[s]], [this.densities[s]], first + 16 * k);
    });
    return [first, first + 16 * rivals.length];
  }
}

/** The lattice on the WebAssembly SIMD kernel, or undefined where that cannot run. */
export function kernelLattice(sites: number, species: number): Lattice | undefined {
  const workspace = Workspace.borrow(sites);
  return workspace && new KernelLattice(workspace, species);
}
