import type { Invasion } from "@coexist/core";
import { type Estimate, estimateMean } from "@coexist/core/figures";
import { type Community, subcommunity } from "../dynamics/community.js";
import { Course, type Integration } from "../dynamics/course.js";

/** The residents first run for this many lifetimes of a site. Each window then doubles the time. */
const BURN_IN = 1000;
const WINDOWS = 7;
const BATCHES = 16;
/** Standard errors, in growth for each lifetime: small enough to stop, and too large to report. */
const PRECISE = 5e-4;
const UNSETTLED = 1e-2;
/** A swing in log occupancy that is suspect if it is still growing. */
const DEEP = 50;
/** Species that start at 0 are residents too, and together start from at most this share. */
const SOWN = 0.01;
/** Tips residents off an unstable balance, in log occupancy. */
const NUDGE = 0.01;

/** The time in which the slowest species fills a site, within what the steps can afford. */
function lifetimeOf({ colonization, mortality, noise }: Community): number {
  const slowest = Math.max(Math.min(...colonization), Math.max(...colonization) / 100);
  const lifetime = 1 / (slowest || Math.max(...mortality) || 1);
  // Noise has its own clock, of one draw in a unit of time.
  return Math.max(...noise) > 0 ? Math.min(10, Math.max(0.1, lifetime)) : lifetime;
}

/** Each species' mean growth until the time has doubled, with the standard error of batch means. */
function growthOverWindow(course: Course): Estimate[] {
  const start = course.stepper.time;
  course.stepper.trackFromHere();
  const logs = [course.stepper.logOccupancy()];
  for (let batch = 1; batch <= BATCHES; batch++) {
    course.advance(start * (1 + batch / BATCHES));
    logs.push(course.stepper.logOccupancy());
  }
  const length = start / BATCHES;
  return Array.from(logs[0], (_, i) =>
    estimateMean(logs.slice(1).map((after, k) => (after[i] - logs[k][i]) / length)),
  );
}

/** Whether a resident is steadily rising, or steadily falling while it is still common. */
function isUnderWay(growth: Estimate, logOccupancy: number, window: number): boolean {
  const steady = Math.abs(growth.value) > Math.max(4 * growth.standardError, 1e-3 / window);
  return steady && (growth.value > 0 || logOccupancy > Math.log(1e-4));
}

/** The furthest that a resident has risen from its trough in the window, in log occupancy. */
function reboundOf({ stepper }: Course): number {
  const lowest = stepper.lowest();
  const rises = stepper.logOccupancy().map((x, i) => x - lowest[i]);
  return Math.max(0, ...rises.subarray(1));
}

/** The invader's growth, and whether each resident stays. */
export interface Average extends Invasion {
  stays?: boolean[];
}

/** Follows a course whose first species is the invader until its mean growth is known. */
function averageGrowth(course: Course, lifetime: number): Average {
  const rounding = 1e-12 / lifetime;
  let found: Average = { growthRate: NaN };
  let earlier = { growth: Infinity, rebound: 0 };
  for (let window = 0; window < WINDOWS; window++) {
    const [invader, ...residents] = growthOverWindow(course);
    if (course.fixedPoint) {
      const [rate, ...others] = course.fixedPoint.growth;
      if (others.some((other) => other > rounding)) return { growthRate: NaN };
      return {
        growthRate: Math.abs(rate) > rounding ? rate : 0,
        stays: others.map((x) => x === 0),
      };
    }
    const logs = course.stepper.logOccupancy().subarray(1);
    const shift = Math.abs(invader.value - earlier.growth);
    // Batches shorter than the residents' slowest swings understate the error; the shift does not.
    const standardError = Math.max(invader.standardError, shift / 2);
    // On a heteroclinic cycle the troughs deepen in proportion to time, and averages never converge.
    const rebound = reboundOf(course);
    const settled =
      rebound < Math.max(DEEP, 1.2 * earlier.rebound) &&
      standardError * lifetime < UNSETTLED &&
      !residents.some((growth, i) => isUnderWay(growth, logs[i], course.stepper.time / 2));
    const stays = residents.map((growth) => !isUnderWay(growth, 0, course.stepper.time / 2));
    found = settled ? { growthRate: invader.value, standardError, stays } : { growthRate: NaN };
    if (settled && standardError * lifetime < PRECISE) break;
    earlier = { growth: invader.value, rebound };
  }
  return found;
}

/**
 * A rare species' per-capita growth, averaged over time among the residents. It is exact where
 * they reach a fixed point, has a standard error elsewhere, and is NaN if they do not settle.
 */
export function invade(
  community: Community,
  initial: readonly number[],
  options: Integration,
  members: readonly [invader: number, ...residents: number[]],
): Average {
  const lifetime = lifetimeOf(community);
  const horizon = BURN_IN * lifetime * 2 ** WINDOWS;
  // The invader starts so rare that even at its fastest it never comes to matter.
  const vanishing = -1000 - 4 * Math.max(...community.colonization) * horizon;
  const setting = subcommunity(community, members);
  const burnIn = (nudge: number): Course => {
    const logs = members.map(
      (s, k) => Math.log(initial[s] || SOWN / initial.length) - nudge * Math.sin(k) ** 2,
    );
    const course = new Course(
      // The invader's own noise averages to 0, and would only blur the estimate.
      { ...setting, noise: setting.noise.with(0, 0) },
      logs.with(0, vanishing),
      { ...options, horizon, noiseOf: (k) => options.noiseOf(members[k]) },
    );
    course.advance(BURN_IN * lifetime);
    return course;
  };
  let course = burnIn(0);
  if (course.isOnSaddle()) {
    course.stepper.release();
    course = burnIn(NUDGE);
  }
  const found = averageGrowth(course, lifetime);
  const lost = course.stepper.logOccupancy().every((x) => x < -DEEP);
  course.stepper.release();
  return { ...found, ...(lost && members.length > 1 && { alone: true }) };
}
