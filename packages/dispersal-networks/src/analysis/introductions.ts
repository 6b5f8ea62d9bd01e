import type { Random } from "@coexist/core";
import type { Metacommunity } from "../dynamics/metacommunity.js";

/** The invader's patches, summed over introductions, halfway to the horizon and at it. */
export interface Totals {
  halfway: number;
  end: number;
}

/** One patch in this many gets the invader. */
const patchesPerFounder = 250;

/** Introduces an invader again and again, each time into a copy of the settled residents. */
export class Introductions {
  readonly founders: number;

  constructor(
    private readonly state: Metacommunity,
    private readonly residents: Uint16Array,
    private readonly invader: number,
    private readonly random: Random,
  ) {
    this.founders = Math.ceil(this.residents.length / patchesPerFounder);
  }

  /** Lets the residents move on, so that later introductions meet another arrangement of them. */
  wait(steps: number): void {
    this.state.restart(this.residents, this.random);
    for (let step = 0; step < steps; step++) this.state.step();
    this.residents.set(this.state.occupants);
  }

  follow(introductions: number, horizon: number): Totals {
    const { state, invader } = this;
    const totals = { halfway: 0, end: 0 };
    for (let introduction = 0; introduction < introductions; introduction++) {
      state.restart(this.withFounders(), this.random);
      for (let step = 0; step < horizon && state.counts[invader] > 0; step++) {
        if (step === Math.floor(horizon / 2)) totals.halfway += state.counts[invader];
        state.step();
      }
      totals.end += state.counts[invader];
    }
    return totals;
  }

  private withFounders(): Uint16Array {
    const occupants = this.residents.slice();
    for (let placed = 0; placed < this.founders;) {
      const patch = this.random.below(occupants.length);
      if (occupants[patch] !== this.invader) placed++;
      occupants[patch] = this.invader;
    }
    return occupants;
  }
}
