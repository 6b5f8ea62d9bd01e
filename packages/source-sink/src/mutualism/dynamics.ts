import type { Dynamics, LinearMap } from "@coexist/core/internal";
import type { Landscape } from "../space/landscape.js";

/** What happens within a locality, given p, q and the pollinators v that visit from elsewhere. */
export interface LocalRules {
  /** For each locality, what a unit of its q adds to the mean that its neighbours receive. */
  emigration: Float64Array;
  /** Writes dp/dt and dq/dt. */
  change(plant: number, pair: number, visitors: number, patch: number, into: Float64Array): void;
  /** Writes the derivatives of dp/dt by p, q and v, and then those of dq/dt. */
  slopes(plant: number, pair: number, visitors: number, patch: number, into: Float64Array): void;
}

/** Localities coupled by their pollinators. The state is every p, then every q. */
export class MutualismDynamics implements Dynamics {
  readonly size: number;
  readonly scale: Dynamics["scale"] = { low: 1, high: 1 };

  private readonly rules: LocalRules;
  private readonly landscape: Landscape;
  private readonly emigrants: Float64Array;
  private readonly visitors: Float64Array;
  private readonly local: Float64Array = new Float64Array(6);
  /** The six slopes of each locality. */
  private readonly slopes: Float64Array;

  constructor(rules: LocalRules, landscape: Landscape) {
    this.rules = rules;
    this.landscape = landscape;
    this.size = 2 * landscape.count;
    this.emigrants = new Float64Array(landscape.count);
    this.visitors = new Float64Array(landscape.count);
    this.slopes = new Float64Array(6 * landscape.count);
  }

  /** The mean of I·q over each locality's neighbours. The memory is reused. */
  visitorsAt(state: Float64Array): Float64Array {
    const { count, mixing } = this.landscape;
    for (let i = 0; i < count; i++) this.emigrants[i] = this.rules.emigration[i] * state[count + i];
    mixing.gather(this.emigrants, 0, this.visitors);
    return this.visitors;
  }

  derivative(state: Float64Array, change: Float64Array): void {
    const { count } = this.landscape;
    const visitors = this.visitorsAt(state);
    for (let i = 0; i < count; i++) {
      this.rules.change(state[i], state[count + i], visitors[i], i, this.local);
      change[i] = this.local[0];
      change[count + i] = this.local[1];
    }
  }

  linearize(state: Float64Array, dormant: boolean): void {
    const { count } = this.landscape;
    const visitors = this.visitorsAt(state);
    for (let i = 0; i < count; i++) {
      this.rules.slopes(state[i], state[count + i], visitors[i], i, this.local);
      if (dormant && state[i] === 0 && state[count + i] === 0) this.local[1] = 0;
      this.slopes.set(this.local, 6 * i);
    }
  }

  multiply(vector: Float64Array, into: Float64Array): void {
    const { slopes } = this;
    const { count } = this.landscape;
    const visitors = this.visitorsAt(vector);
    for (let i = 0, k = 0; i < count; i++) {
      for (let at = i; at < this.size; at += count) {
        into[at] =
          slopes[k++] * vector[i] + slopes[k++] * vector[count + i] + slopes[k++] * visitors[i];
      }
    }
  }

  /** Gershgorin's bound, by rows. */
  fastestRate(state: Float64Array): number {
    const { slopes } = this;
    this.linearize(state, true);
    let fastest = 0;
    for (let k = 0; k < slopes.length; k += 3) {
      const row = Math.abs(slopes[k]) + Math.abs(slopes[k + 1]) + Math.abs(slopes[k + 2]);
      fastest = Math.max(fastest, row);
    }
    return fastest;
  }

  /** Solves for each locality on its own, leaving out the visitors. */
  precondition(shift: number): LinearMap | undefined {
    const { slopes } = this;
    const { count } = this.landscape;
    const determinant = (k: number): number =>
      (shift - slopes[k]) * (shift - slopes[k + 4]) - slopes[k + 1] * slopes[k + 3];
    for (let i = 0; i < count; i++) if (!(determinant(6 * i) > 0)) return undefined;
    return (vector, into) => {
      for (let i = 0, k = 0; i < count; i++, k += 6) {
        const plant = vector[i] / determinant(k);
        const pair = vector[count + i] / determinant(k);
        into[i] = (shift - slopes[k + 4]) * plant + slopes[k + 1] * pair;
        into[count + i] = slopes[k + 3] * plant + (shift - slopes[k]) * pair;
      }
    };
  }
}
