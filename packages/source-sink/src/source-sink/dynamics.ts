import type { Dynamics, Factors, LinearMap, Mixing } from "@coexist/core/internal";
import { joinSpecies } from "../space/per-patch.js";
import type { PatchSystem } from "../space/run-patches.js";
import type { Metacommunity } from "./metacommunity.js";

/** dN/dt = r·N·(1 − Σ α·N / K) − d·N + immigration, at a cost linear in patches and links. */
export class CompetitionDynamics implements Dynamics {
  readonly size: number;
  readonly scale: Dynamics["scale"] = { low: Infinity, high: 0 };

  private readonly patches: number;
  private readonly species: number;
  private readonly mixing: Mixing;
  private readonly dispersal: Float64Array;
  private readonly growth: Float64Array;
  /** r / K for each population. */
  private readonly sensitivity: Float64Array;
  /** The matrices, row after row. That of a patch starts at `patch * stride`. */
  private readonly coefficients: Float64Array;
  private readonly stride: number;
  private readonly scratch: Float64Array;
  private readonly neighbours: Float64Array;
  /** The Jacobian, without dispersal, is diag(perCapita) − diag(exposure)·α. */
  private readonly perCapita: Float64Array;
  private readonly exposure: Float64Array;
  private factors: Factors[] | undefined;

  constructor({ landscape, species, competition }: Metacommunity) {
    this.patches = landscape.count;
    this.species = species.length;
    this.size = this.patches * this.species;
    this.mixing = landscape.mixing;
    this.dispersal = Float64Array.from(species, ({ dispersal }) => dispersal);
    this.growth = joinSpecies(species.map(({ growth }) => growth));
    const capacity = joinSpecies(species.map(({ capacity }) => capacity));
    this.sensitivity = this.growth.map((rate, at) => rate / capacity[at]);
    this.stride = competition.length > 1 ? this.species ** 2 : 0;
    this.coefficients = new Float64Array(competition.length * this.species ** 2);
    competition.flat().forEach((row, at) => this.coefficients.set(row, at * this.species));
    this.scratch = new Float64Array(this.patches);
    this.neighbours = new Float64Array(this.species);
    this.perCapita = new Float64Array(this.size);
    this.exposure = new Float64Array(this.size);
    capacity.forEach((value, at) => {
      const alone = value / this.selfLimitation(Math.floor(at / this.patches), at % this.patches);
      this.scale.low = Math.min(this.scale.low, alone);
      this.scale.high = Math.max(this.scale.high, alone);
    });
  }

  /** Writes r·(1 − Σ α·N / K), each population's births less its deaths for each individual. */
  localGrowth(state: Float64Array, into: Float64Array): Float64Array {
    const { growth, sensitivity } = this;
    this.crowding(state, into);
    for (let at = 0; at < into.length; at++) into[at] = growth[at] - sensitivity[at] * into[at];
    return into;
  }

  derivative(state: Float64Array, change: Float64Array): void {
    this.localGrowth(state, change);
    for (let at = 0; at < change.length; at++) change[at] *= state[at];
    this.addDispersal(state, change);
  }

  linearize(state: Float64Array, dormant: boolean): void {
    const { perCapita, exposure, sensitivity } = this;
    this.localGrowth(state, perCapita);
    for (let at = 0; at < state.length; at++) {
      exposure[at] = sensitivity[at] * state[at];
      if (dormant && state[at] === 0) perCapita[at] = Math.min(0, perCapita[at]);
    }
  }

  multiply(vector: Float64Array, into: Float64Array): void {
    const { perCapita, exposure } = this;
    this.crowding(vector, into);
    for (let at = 0; at < into.length; at++) {
      into[at] = perCapita[at] * vector[at] - exposure[at] * into[at];
    }
    this.addDispersal(vector, into);
  }

  /** Local growth, crowding and twice the emigration rate, in the population where they are most. */
  fastestRate(state: Float64Array): number {
    const { perCapita, growth, dispersal, patches } = this;
    this.localGrowth(state, perCapita);
    let fastest = 0;
    for (let at = 0; at < state.length; at++) {
      if (state[at] === 0) continue;
      const local = Math.abs(perCapita[at]) + Math.abs(growth[at] - perCapita[at]);
      const moving = 2 * dispersal[Math.floor(at / patches)] * this.mixing.sends[at % patches];
      fastest = Math.max(fastest, local + moving);
    }
    return fastest;
  }

  /** Solves for each species on its own, leaving out only the effects of species on each other. */
  precondition(shift: number): LinearMap | undefined {
    const { patches, scratch, mixing, dispersal } = this;
    const factors = (this.factors ??= Array.from(dispersal, () => mixing.factors()));
    for (let s = 0; s < this.species; s++) {
      for (let i = 0, at = s * patches; i < patches; i++, at++) {
        const own = this.perCapita[at] - this.exposure[at] * this.selfLimitation(s, i);
        scratch[i] = shift - own + dispersal[s] * mixing.sends[i];
      }
      if (!factors[s].factorize(scratch, dispersal[s])) return undefined;
    }
    return (vector, into) => factors.forEach((one, s) => one.solve(vector, into, s * patches));
  }

  private selfLimitation(s: number, patch: number): number {
    return this.coefficients[patch * this.stride + s * this.species + s];
  }

  /** Writes Σ α·N for each population. */
  private crowding(state: Float64Array, into: Float64Array): void {
    const { patches, species, coefficients, stride, neighbours } = this;
    for (let i = 0; i < patches; i++) {
      for (let t = 0; t < species; t++) neighbours[t] = state[t * patches + i];
      for (let s = 0, k = i * stride; s < species; s++) {
        let sum = 0;
        for (let t = 0; t < species; t++) sum += coefficients[k++] * neighbours[t];
        into[s * patches + i] = sum;
      }
    }
  }

  private addDispersal(state: Float64Array, into: Float64Array): void {
    const { patches, scratch, mixing } = this;
    const { sends } = mixing;
    for (let s = 0; s < this.species; s++) {
      const rate = this.dispersal[s];
      if (rate === 0) continue;
      mixing.gather(state, s * patches, scratch);
      for (let i = 0, at = s * patches; i < patches; i++, at++) {
        into[at] += rate * (scratch[i] - sends[i] * state[at]);
      }
    }
  }
}

export function competitionSystem(community: Metacommunity): PatchSystem {
  return {
    dynamics: new CompetitionDynamics(community),
    landscape: community.landscape,
    initial: joinSpecies(community.species.map(({ initial }) => initial)),
  };
}
