// A step by Taylor series (Jorba and Zou 2005). At one tolerance it needs about half the matrix
// products of Dormand and Prince's method, one exponential in place of six, and no second attempt.
import { exponential } from "./exponential";
import { growthTerm } from "./growth";
import { greatest, plusProduct } from "./lanes";
import {
  acting,
  bytes,
  higherOrder,
  MOST_TERMS,
  occupancies,
  previous,
  slopes,
  stride,
} from "./layout";

/**
 * Higher-order runs are mostly held back by stability, not accuracy. For them the series is shorter,
 * and only this share of its last term, the measure of error, is added: a step is then stable up to
 * 7 over the fastest rate of decay, where the whole term would allow 4.7.
 */
const HIGHER_ORDER_TERMS: i32 = 9;
const LAST_SHARE: f64 = 0.584;
/** A series cannot foresee a rare species that grows by more than this, in log occupancy. */
const MOST_RISE: f64 = 4;

/** The number of terms in the series of the last step. */
export let terms: i32 = 0;
const WEIGHTS = memory.data(8 * MOST_TERMS, 8);

/** The next term of the occupancies, from dp/dt = p·growth. */
function occupancyTerm(term: i32): void {
  const gap = stride;
  const last = usize(term - 1) * gap;
  const share = f64x2.splat(1 / f64(term));
  for (let at: usize = 0, end = bytes(acting); at < end; at += 32) {
    let first = f64x2.splat(0);
    let second = first;
    const stop = slopes + at + last;
    for (let g = slopes + at, p = occupancies + at + last; g <= stop; g += gap, p -= gap) {
      first = plusProduct(first, v128.load(g), v128.load(p));
      second = plusProduct(second, v128.load(g, 16), v128.load(p, 16));
    }
    v128.store(occupancies + at + last + gap, f64x2.mul(share, first));
    v128.store(occupancies + at + last + gap, f64x2.mul(share, second), 16);
  }
}

/** The largest coefficient of tᵖᵒʷᵉʳ in any acting species' log occupancy. */
function largestCoefficient(power: i32): f64 {
  let most = f64x2.splat(0);
  for (let at = slopes + usize(power - 1) * stride, end = at + bytes(acting); at < end; at += 16) {
    most = f64x2.pmax(f64x2.abs(v128.load(at)), most);
  }
  return greatest(most) / power;
}

/** The longest step up to `size` in which a term stays within `allowed`. */
function within(size: f64, power: i32, allowed: f64): f64 {
  const coefficient = largestCoefficient(power);
  let term = coefficient;
  for (let k = 0; k < power; k++) term *= size;
  return term <= allowed ? size : Math.pow(allowed / coefficient, 1 / f64(power));
}

/** Expands the acting species around `previous`. Returns how far, up to `wanted`, the series holds. */
export function expand(wanted: f64, tolerance: f64, isShort: bool): f64 {
  for (let at: usize = 0, end = bytes(acting); at < end; at += 16) {
    v128.store(occupancies + at, inline.always(exponential(v128.load(previous + at))));
  }
  growthTerm(0);
  let fastest = f64x2.splat(0);
  for (let at = slopes, end = at + bytes(acting); at < end; at += 16) {
    fastest = f64x2.pmax(fastest, v128.load(at));
  }
  const size = min(wanted, MOST_RISE / greatest(fastest));
  const most = higherOrder ? HIGHER_ORDER_TERMS : MOST_TERMS;
  let reach = size;
  for (terms = 1; terms < most;) {
    occupancyTerm(terms);
    growthTerm(terms++);
    reach *= size;
    // A short step, as between two draws of noise, needs fewer terms.
    if (isShort && terms > 3 && largestCoefficient(terms) * reach <= tolerance) break;
  }
  // The last term is the error. The one before it guards against a last one that happens to vanish.
  const length = within(within(size, terms, tolerance), terms - 1, 10 * tolerance);
  if (higherOrder && terms === most) {
    for (
      let at = slopes + usize(terms - 1) * stride, end = at + bytes(acting);
      at < end;
      at += 16
    ) {
      v128.store(at, f64x2.mul(v128.load(at), f64x2.splat(LAST_SHARE)));
    }
  }
  return length;
}

/** Sets the weights with which `combine` gives a series' value at `time`, or its integral up to it. */
export function weigh(time: f64, integral: bool): void {
  let power: f64 = integral ? time : 1;
  for (let term = 0; term < terms; term++, power *= time) {
    store<f64>(WEIGHTS + bytes(term), integral ? power / (term + 1) : power);
  }
}

/** `out = base + Σ weight·term`, for the acting species. */
export function combine(out: usize, base: usize, series: usize): void {
  const gap = stride;
  const stop = WEIGHTS + bytes(terms);
  for (let at: usize = 0, end = bytes(acting); at < end; at += 32) {
    let first = f64x2.splat(0);
    let second = first;
    for (let weight = WEIGHTS, term = series + at; weight < stop; weight += 8, term += gap) {
      const factor = v128.load64_splat(weight);
      first = plusProduct(first, factor, v128.load(term));
      second = plusProduct(second, factor, v128.load(term, 16));
    }
    v128.store(out + at, f64x2.add(first, v128.load(base + at)));
    v128.store(out + at, f64x2.add(second, v128.load(base + at, 16)), 16);
  }
}
