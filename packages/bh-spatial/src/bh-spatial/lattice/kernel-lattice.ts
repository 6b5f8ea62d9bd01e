import type { Random } from "@coexist/core";
import { highest, type Host, plainHost } from "@coexist/core/internal";
import type { Move } from "../dispersal/dispersal.js";
import { surveyOf } from "../landscape/quality.js";
import { forms } from "../response/response.js";
import { dormancyOf, fertilityOf, impactsOf, rowOf, type Year } from "../year.js";
import { mountCounts } from "./counts.js";
import { type Lattice, tooMuchFacilitation, VANISHING_DENSITY } from "./lattice.js";
import { BAND, Workspace } from "./workspace.js";

/** SPECIES_BYTES in assembly/species.ts. */
const SPECIES_BYTES = 48;
/** On a small map, writing a year takes longer than its step, so several stay in memory. */
const [SMALL_MAP, MOST_KEPT] = [10_000, 16];

/** A year as it lies in the kernel's memory, for the species that are left. */
interface Loaded {
  year: Year;
  living: number[];
  impacts: number[][];
  /** For each row of impacts, the crowding up to which its species' fits hold. */
  reach: number[];
  reproduce(): number;
  moves: Move[];
}

class KernelLattice implements Lattice {
  private readonly densities: number[];
  private readonly seeds: number[];
  private readonly peaks: Float64Array;
  private readonly views: Float64Array[] = [];
  /** Where the year's part of the memory starts. */
  private readonly yearStart: number;
  private readonly drawIn: ReturnType<typeof mountCounts>;
  private loaded: Loaded[] = [];

  constructor(
    private readonly workspace: Workspace,
    species: number,
  ) {
    const layers = (): number[] =>
      Array.from({ length: species }, () => workspace.zeros(workspace.layer));
    [this.densities, this.seeds] = [layers(), layers()];
    this.peaks = new Float64Array(species);
    this.drawIn = mountCounts(workspace);
    this.yearStart = workspace.allocate(0);
  }

  step(year: Year): void {
    const { living, reproduce, moves } = this.ready(year);
    const failed = reproduce();
    if (failed) throw tooMuchFacilitation(year.competitors[living[failed - 1]].name);
    for (let k = 0; k < living.length; k++) this.setPeak(living[k], moves[k]());
  }

  peak(species: number): number {
    return this.peaks[species];
  }

  density(species: number): Float64Array {
    // A view of memory that has since grown is empty.
    if (!this.views[species]?.length)
      this.views[species] = this.workspace.view(this.densities[species]);
    return this.views[species];
  }

  changed(species: number): void {
    this.setPeak(species, highest(this.density(species)));
  }

  forget(): void {
    this.densities.forEach((_, s) => this.changed(s));
    this.loaded = [];
  }

  drawCounts(species: number, random: Random): void {
    this.setPeak(species, this.drawIn(this.densities[species], random));
  }

  release(): void {
    this.workspace.release();
  }

  private setPeak(species: number, peak: number): void {
    if (peak > 0 !== this.peaks[species] > 0) this.loaded = [];
    this.peaks[species] = peak;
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

  private ready(year: Year): Loaded {
    const { loaded, workspace } = this;
    for (let k = loaded.length - 1; k >= 0; k--) {
      if (loaded[k].year === year && this.isWithinFits(loaded[k])) return loaded[k];
    }
    if (loaded.length === MOST_KEPT || workspace.sites > SMALL_MAP) loaded.length = 0;
    if (loaded.length === 0) workspace.freeFrom(this.yearStart);
    loaded.push(this.load(year));
    return loaded[loaded.length - 1];
  }

  /** Maps come first, so that they stay in place when only rates or fits change. */
  private load(year: Year): Loaded {
    const { workspace, densities, seeds } = this;
    const { competitors, landscape } = year;
    const living = [...competitors.keys()].filter((s) => this.peaks[s] > 0);
    const perArea = landscape.perArea ? workspace.hold(landscape.perArea) : 0;
    const qualities = living.map((s) => {
      const { quality } = competitors[s];
      return workspace.hold(quality, surveyOf(quality).hasGaps);
    });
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
      const terms = this.writeTerms(fit.terms, fertilityOf(competitors[s]));
      const [form, termsEnd] = [forms.indexOf(fit.form), terms + fit.terms.byteLength];
      const [rivalsStart, rivalsEnd] = rivals[row];
      workspace.record(
        [response.curve.exponent, response.lowestCrowding],
        [form, terms, termsEnd, rivalsStart, rivalsEnd, densities[s], qualities[k], seeds[s]],
        records + k * SPECIES_BYTES,
      );
    });
    const bands = workspace.allocate(workspace.threads * BAND);
    const fields = [records, living.length, 64 * Math.ceil(workspace.sites / 8), perArea, bands];
    const reproduce = workspace.task("reproduce", workspace.bands, workspace.record([], fields));
    return { year, living, impacts, reach, moves, reproduce };
  }

  /** A fit's terms with g·λ in them, which spares the kernel a product in every site. */
  private writeTerms(terms: Float64Array, fertility: number): number {
    const address = this.workspace.allocate(terms.length);
    const { numbers } = this.workspace;
    for (let k = 0; k < terms.length; k++)
      numbers[address / 8 + k] = k % 2 ? terms[k] : fertility * terms[k];
    return address;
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
export function kernelLattice(
  sites: number,
  species: number,
  host: Host = plainHost,
): Lattice | undefined {
  const workspace = Workspace.borrow(sites, host);
  return workspace && new KernelLattice(workspace, species);
}
