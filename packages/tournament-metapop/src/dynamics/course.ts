import type { Random } from "@coexist/core";
import type { Watcher } from "@coexist/core/internal";
import type { Community } from "./community.js";
import { type FixedPoint, fixedPointAt, isOnSaddle } from "./fixed-point.js";
import { KernelStepper } from "./kernel-stepper.js";
import { kernels } from "./kernel.js";
import { PlainStepper } from "./plain-stepper.js";
import { RestingStepper } from "./resting-stepper.js";
import type { Stepper } from "./stepper.js";

/** The ways to save time. Each is on unless it is set to false. */
export interface Shortcuts {
  kernel?: boolean;
  /** In the kernel, leave out the effects of species too rare to have any. */
  skipRare?: boolean;
  finishAtFixedPoint?: boolean;
}

/** How to integrate. */
export interface Integration {
  tolerance: number;
  /** The stream of a species' noise, by its position. */
  noiseOf(species: number): Random;
  shortcuts?: Shortcuts;
}

interface CourseOptions extends Integration {
  /** The latest time that will be asked for. */
  horizon: number;
}

/** Looks for a fixed point each time that the time has grown by this factor. */
const REVIEW_SPACING = 1.25;
/** Occupancy cannot exceed 1 without noise. Far above it, the equations describe nothing. */
const OVERFLOW = Math.log(1000);

/** A community's course through time: its steps, its noise, and its end at a fixed point. */
export class Course {
  stepper: Stepper;
  /** Set once the community has come to rest until the horizon. */
  fixedPoint: FixedPoint | undefined;
  private readonly community: Community;
  private readonly options: CourseOptions;
  private readonly negligible: number;
  private readonly streams: Random[];
  private readonly noise: Float64Array;
  private nextDraw: number;
  private nextReview: number;

  constructor(community: Community, logInitial: readonly number[], options: CourseOptions) {
    const { horizon, tolerance, shortcuts = {} } = options;
    const noisy = community.noise.some((amplitude) => amplitude > 0);
    const fastest = Math.max(0, ...community.colonization);
    this.community = community;
    this.options = options;
    // Species this rare, all together and over the whole run, shift a logarithm by about the tolerance.
    this.negligible = Math.log(tolerance / Math.max(1, logInitial.length * fastest * horizon));
    this.streams = noisy ? logInitial.map((_, species) => options.noiseOf(species)) : [];
    this.noise = new Float64Array(this.streams.length);
    this.nextDraw = noisy ? 0 : Infinity;
    this.nextReview = 100 / Math.max(fastest, ...community.noise);
    const kernel = shortcuts.kernel === false ? undefined : kernels.borrow();
    const skipped = shortcuts.skipRare === false ? -Number.MAX_VALUE : this.negligible;
    this.stepper = kernel
      ? new KernelStepper(kernel, community, logInitial, tolerance, skipped)
      : new PlainStepper(community, logInitial, tolerance);
  }

  /** Goes on to exactly `until`. A watcher reads between the steps and never alters them. */
  advance(until: number, watcher?: Watcher): void {
    while (this.stepper.time < until) {
      const { stepper } = this;
      if (stepper.time >= this.nextDraw) this.drawNoise();
      const pause = Math.min(this.nextReview, watcher?.next ?? Infinity);
      stepper.advance(Math.min(until, this.nextDraw), pause);
      while (watcher && watcher.next <= stepper.time)
        watcher.see(stepper.logOccupancy(watcher.next));
      if (stepper.time >= this.nextReview) this.review();
    }
    this.requireBounded();
  }

  /** Whether it is balanced on an unstable equilibrium, where equal starts can leave it. */
  isOnSaddle(): boolean {
    if (this.fixedPoint || this.streams.length > 0) return false;
    return isOnSaddle(this.community, this.stepper.logOccupancy(), this.options.tolerance);
  }

  /** Ω·(1 − 2δ) for each species, held for one unit of time. */
  private drawNoise(): void {
    const { noise, streams, community } = this;
    for (let i = 0; i < noise.length; i++)
      noise[i] = community.noise[i] * (1 - 2 * streams[i].uniform());
    this.stepper.setNoise(noise);
    this.nextDraw++;
  }

  private requireBounded(): void {
    if (this.stepper.logOccupancy().every((x) => x < OVERFLOW)) return;
    throw new Error(
      "noise drove an occupancy far beyond the whole habitat; use less noise or more colonization",
    );
  }

  private review(): void {
    const { stepper, community, negligible } = this;
    const { horizon, tolerance, shortcuts } = this.options;
    this.requireBounded();
    this.nextReview = REVIEW_SPACING * stepper.time;
    if (this.streams.length > 0 || shortcuts?.finishAtFixedPoint === false) return;
    const left = horizon - stepper.time;
    // The test of stability costs as much as some ten steps for each species.
    if ((stepper.steps * left) / stepper.time < 10 * community.colonization.length) return;
    const point = fixedPointAt(community, stepper.logOccupancy(), tolerance);
    if (!point) return;
    const { logOccupancy, growth } = point;
    if (growth.some((rate, i) => rate > 0 && logOccupancy[i] + rate * left > negligible)) return;
    this.fixedPoint = point;
    this.stepper = new RestingStepper(point, stepper);
    this.nextReview = Infinity;
    stepper.release();
  }
}
