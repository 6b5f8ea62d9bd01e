import type { Watcher } from "@coexist/core/internal";

const SAMPLES = 32;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Samples the occupancies throughout the second half of a run. */
export class Fluctuations implements Watcher {
  next: number;
  private readonly samples: Float64Array[] = [];

  constructor(private readonly duration: number) {
    this.next = this.following();
  }

  see(logOccupancy: Float64Array): void {
    this.samples.push(logOccupancy);
    this.next = this.following();
  }

  /** The coefficient of variation of one species' occupancy. */
  of(species: number): number {
    const values = this.samples.map((logs) => Math.exp(logs[species]));
    const mean = values.reduce((sum, x) => sum + x, 0) / SAMPLES;
    return Math.sqrt(values.reduce((sum, x) => sum + (x / mean - 1) ** 2, 0) / SAMPLES);
  }

  private following(): number {
    const taken = this.samples.length;
    // Even times could keep step with a cycle, and miss it.
    const offset = ((taken + 1) ** 2 * GOLDEN_RATIO) % 1;
    return taken < SAMPLES ? (this.duration / 2) * (1 + (taken + offset) / SAMPLES) : Infinity;
  }
}
