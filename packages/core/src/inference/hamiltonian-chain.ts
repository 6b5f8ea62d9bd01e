import { sampleNormal } from "../random/continuous-samplers.js";
import type { Random } from "../random/random.js";
import type { LogDensity } from "./log-density.js";

/** An error in the energy beyond which a trajectory counts as divergent, as in Stan. */
const DIVERGENT = 1000;
const MOST_LEAPS = 256;
/**
 * A quarter of an orbit, π/2, makes the next draw from a normal density independent of the last.
 * Skewed densities need longer, and a random time keeps any shape from resonating (Neal 2011).
 */
const [SHORTEST_TIME, LONGEST_TIME] = [1.2, 3];

/** What warm-up finds, and all chains share. */
export interface Tuning {
  /** L, row after row, where L·Lᵀ is the density's covariance: a dense metric. */
  spread: Float64Array;
  step: number;
}

/** One chain of Hamiltonian Monte Carlo. */
export class HamiltonianChain {
  position: Float64Array;
  divergences = 0;
  private value: number;
  private gradient: Float64Array;
  private trial: Float64Array;
  private trialGradient: Float64Array;
  private readonly momentum: Float64Array;

  constructor(
    private readonly density: LogDensity,
    start: Float64Array,
    private readonly random: Random,
  ) {
    this.position = start.slice();
    this.gradient = new Float64Array(start.length);
    this.trial = new Float64Array(start.length);
    this.trialGradient = new Float64Array(start.length);
    this.momentum = new Float64Array(start.length);
    this.value = density(this.position, this.gradient);
  }

  private kick(spread: Float64Array, gradient: Float64Array, time: number): void {
    const { momentum } = this;
    const size = momentum.length;
    for (let j = 0; j < size; j++) {
      let force = 0;
      for (let i = j; i < size; i++) force += spread[i * size + j] * gradient[i];
      momentum[j] += time * force;
    }
  }

  private drift(spread: Float64Array, time: number): void {
    const { momentum, trial } = this;
    const size = momentum.length;
    for (let i = 0; i < size; i++) {
      let speed = 0;
      for (let j = 0; j <= i; j++) speed += spread[i * size + j] * momentum[j];
      trial[i] += time * speed;
    }
  }

  private kineticEnergy(): number {
    const { momentum } = this;
    let squares = 0;
    for (let i = 0; i < momentum.length; i++) squares += momentum[i] * momentum[i];
    return squares / 2;
  }

  /** Follows one trajectory, and moves to its end or stays. Returns the chance that it moved. */
  advance(spread: Float64Array, longestStep: number): number {
    const { random, momentum, trial, trialGradient } = this;
    const time = SHORTEST_TIME + (LONGEST_TIME - SHORTEST_TIME) * random.uniform();
    const leaps = Math.min(MOST_LEAPS, Math.ceil(time / longestStep));
    const step = Math.min(longestStep, time / leaps);
    for (let i = 0; i < momentum.length; i++) {
      momentum[i] = sampleNormal(random);
      trial[i] = this.position[i];
    }
    const energy = this.kineticEnergy() - this.value;
    let value = 0;
    this.kick(spread, this.gradient, step / 2);
    for (let leap = 1; leap <= leaps && value > -Infinity; leap++) {
      this.drift(spread, step);
      value = this.density(trial, trialGradient, leap < leaps);
      this.kick(spread, trialGradient, leap < leaps ? step : step / 2);
    }
    const error = this.kineticEnergy() - value - energy;
    if (!(Math.abs(error) < Infinity && error < DIVERGENT)) {
      this.divergences++;
      return 0;
    }
    const chance = error > 0 ? Math.exp(-error) : 1;
    if (random.uniform() < chance) {
      this.trial = this.position;
      this.trialGradient = this.gradient;
      this.position = trial;
      this.gradient = trialGradient;
      this.value = value;
    }
    return chance;
  }
}
