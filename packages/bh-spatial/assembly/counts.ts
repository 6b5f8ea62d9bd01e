/* eslint-disable no-loss-of-precision -- AssemblyScript has 64-bit whole numbers. */
import { exponential } from "./exp-log";
import { BAND_BYTES } from "./lanes";

/** Rounding could leave a chance above the sum of all probabilities. */
const MOST_COUNT: f64 = 200;
const LIST_BYTES: usize = BAND_BYTES + 64;
const GOLDEN: u64 = 0x9e3779b97f4a7c15;

@unmanaged
class Counts {
  /** A mean from here on is left to the caller, and marked by a minus sign. */
  limit: f64;
  /** Random bits, drawn afresh for each call. */
  key: u64;
  means: usize;
  layerBytes: usize;
  /** Room for three lists for each thread. */
  lists: usize;
}

/** A uniform draw that depends on the key and the site alone: SplitMix64 (Steele et al. 2014). */
function chanceAt(key: u64, at: usize): f64 {
  let bits = key + <u64>(at >> 3) * GOLDEN;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return reinterpret<f64>(((bits ^ (bits >> 31)) >> 12) | 0x3ff0000000000000) - 1;
}

/** Turns four means into Poisson counts by inversion. Their loops are one, so one branch is missed. */
function invertFour(means: usize, chances: usize): void {
  const mean0 = v128.load(means);
  const mean1 = v128.load(means, 16);
  let mass0 = exponential(f64x2.neg(mean0));
  let mass1 = exponential(f64x2.neg(mean1));
  let rest0 = v128.load(chances);
  let rest1 = v128.load(chances, 16);
  let count0 = i64x2.splat(0);
  let count1 = count0;
  for (let next: f64 = 1; next <= MOST_COUNT; next++) {
    const goesOn0 = f64x2.gt(rest0, mass0);
    const goesOn1 = f64x2.gt(rest1, mass1);
    if (!v128.any_true(v128.or(goesOn0, goesOn1))) break;
    const reciprocal = f64x2.splat(1 / next);
    // A comparison that holds is −1.
    count0 = i64x2.sub(count0, goesOn0);
    count1 = i64x2.sub(count1, goesOn1);
    rest0 = f64x2.sub(rest0, mass0);
    rest1 = f64x2.sub(rest1, mass1);
    mass0 = f64x2.mul(mass0, f64x2.mul(mean0, reciprocal));
    mass1 = f64x2.mul(mass1, f64x2.mul(mean1, reciprocal));
  }
  v128.store(means, count0);
  v128.store(means, count1, 16);
}

/** Replaces each mean by a Poisson count, band by band. Returns the highest count or marked mean. */
export function drawCounts(first: usize, end: usize, job: Counts, thread: usize): f64 {
  const key = job.key;
  const limit = job.limit;
  const layer = job.means;
  const means = job.lists + thread * LIST_BYTES * 3;
  const chances = means + LIST_BYTES;
  const sites = chances + LIST_BYTES;
  let highestCount: u64 = 0;
  let highestMean: f64 = 0;
  for (let from = first * BAND_BYTES; from < end * BAND_BYTES; from += BAND_BYTES) {
    let listed: usize = 0;
    for (let at = from, to = min(from + BAND_BYTES, job.layerBytes); at < to; at += 8) {
      const mean = load<f64>(layer + at);
      if (mean >= limit) {
        store<f64>(layer + at, -mean);
        if (mean > highestMean) highestMean = mean;
        continue;
      }
      const chance = chanceAt(key, at);
      store<f64>(layer + at, 0);
      store<f64>(means + listed, mean);
      store<f64>(chances + listed, chance);
      store<usize>(sites + listed, at);
      // The chance of 0 is never below 1 − mean, so most small means are settled here.
      listed += <usize>(chance > 1 - mean) * 8;
    }
    for (let at = listed; at < listed + 32; at += 8) {
      store<f64>(means + at, 0);
      store<f64>(chances + at, 0);
    }
    for (let at: usize = 0; at < listed; at += 32) invertFour(means + at, chances + at);
    for (let at: usize = 0; at < listed; at += 8) {
      highestCount = max(highestCount, load<u64>(means + at));
      store<f64>(layer + load<usize>(sites + at), <f64>load<i32>(means + at));
    }
  }
  return max(highestMean, <f64>highestCount);
}
