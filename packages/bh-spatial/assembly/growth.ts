import { exponential, logarithm } from "./exp-log";
import { multiplyAdd } from "./lanes";
import { Form, Species } from "./species";

/** h·n·g·λ·F */
function seedsOf(h: v128, n: v128, response: v128): v128 {
  return f64x2.mul(f64x2.mul(h, n), response);
}

/** F(C) as a ratio of polynomials: one division. Four vectors at once hide Horner's latency. */
export function growByRatio(species: Species, from: usize, to: usize, band: usize): void {
  const first = species.terms;
  const end = species.termsEnd;
  const quality = species.quality;
  const density = species.density;
  const layer = species.seeds;
  for (let at = from, crowding = band; at < to; at += 64, crowding += 64) {
    const x0 = v128.load(crowding, 0);
    const x1 = v128.load(crowding, 16);
    const x2 = v128.load(crowding, 32);
    const x3 = v128.load(crowding, 48);
    let p0 = v128.load64_splat(first, 0),
      p1 = p0,
      p2 = p0,
      p3 = p0;
    let q0 = v128.load64_splat(first, 8),
      q1 = q0,
      q2 = q0,
      q3 = q0;
    for (let term = first + 16; term < end; term += 16) {
      const above = v128.load64_splat(term, 0);
      p0 = multiplyAdd(p0, x0, above);
      p1 = multiplyAdd(p1, x1, above);
      p2 = multiplyAdd(p2, x2, above);
      p3 = multiplyAdd(p3, x3, above);
      const below = v128.load64_splat(term, 8);
      q0 = multiplyAdd(q0, x0, below);
      q1 = multiplyAdd(q1, x1, below);
      q2 = multiplyAdd(q2, x2, below);
      q3 = multiplyAdd(q3, x3, below);
    }
    // The denominator has one power more, and its constant is 1.
    const one = f64x2.splat(1);
    p0 = f64x2.div(p0, multiplyAdd(q0, x0, one));
    p1 = f64x2.div(p1, multiplyAdd(q1, x1, one));
    p2 = f64x2.div(p2, multiplyAdd(q2, x2, one));
    p3 = f64x2.div(p3, multiplyAdd(q3, x3, one));
    const h = quality + at;
    const n = density + at;
    const seeds = layer + at;
    v128.store(seeds, seedsOf(v128.load(h, 0), v128.load(n, 0), p0), 0);
    v128.store(seeds, seedsOf(v128.load(h, 16), v128.load(n, 16), p1), 16);
    v128.store(seeds, seedsOf(v128.load(h, 32), v128.load(n, 32), p2), 32);
    v128.store(seeds, seedsOf(v128.load(h, 48), v128.load(n, 48), p3), 48);
  }
}

function curveAt(form: Form, felt: v128, exponent: f64): v128 {
  if (form === Form.Ricker) return exponential(f64x2.neg(felt));
  const one = f64x2.splat(1);
  const divisor = f64x2.add(one, felt);
  if (form === Form.BevertonHolt) return f64x2.div(one, divisor);
  return exponential(f64x2.mul(f64x2.splat(-exponent), logarithm(divisor)));
}

/** F(C) as Σ weight·curve(node·C). False if some plant meets crowding at which it has no value. */
export function growBySum(species: Species, from: usize, to: usize, band: usize): bool {
  const lowest = f64x2.splat(species.lowestCrowding);
  const zero = f64x2.splat(0);
  let undefinedAt = zero;
  for (let at = from; at < to; at += 16) {
    const n = v128.load(species.density + at);
    const h = v128.load(species.quality + at);
    const grows = f64x2.gt(f64x2.pmin(n, h), zero);
    const crowding = v128.and(v128.load(band + at - from), grows);
    undefinedAt = v128.or(undefinedAt, f64x2.le(crowding, lowest));
    let response = zero;
    for (let term = species.terms; term < species.termsEnd; term += 16) {
      const felt = f64x2.mul(v128.load64_splat(term, 8), crowding);
      const kept = curveAt(species.form, felt, species.exponent);
      response = multiplyAdd(v128.load64_splat(term, 0), kept, response);
    }
    v128.store(species.seeds + at, seedsOf(h, n, response));
  }
  return !v128.any_true(undefinedAt);
}
