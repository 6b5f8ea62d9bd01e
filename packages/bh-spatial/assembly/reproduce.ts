import { quality, Species, speciesAt, speciesCount } from "./layout";

/** Too little to matter, and enough to keep subnormal numbers out of the polynomials. */
const LEAST_CROWDING: f64 = 1e-150;

function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

/** C = Σ e·g·n for one band, written at the start of memory. */
export function sumCrowding(from: usize, to: usize): void {
  const count = speciesCount;
  const least = f64x2.splat(LEAST_CROWDING);
  for (let at = from; at < to; at += 64) {
    let c0 = least,
      c1 = least,
      c2 = least,
      c3 = least;
    for (let s: usize = 0; s < count; s++) {
      const impact = f64x2.splat(speciesAt(s).impact);
      const density = speciesAt(s).density + at;
      c0 = multiplyAdd(v128.load(density, 0), impact, c0);
      c1 = multiplyAdd(v128.load(density, 16), impact, c1);
      c2 = multiplyAdd(v128.load(density, 32), impact, c2);
      c3 = multiplyAdd(v128.load(density, 48), impact, c3);
    }
    v128.store(at - from, c0, 0);
    v128.store(at - from, c1, 16);
    v128.store(at - from, c2, 32);
    v128.store(at - from, c3, 48);
  }
}

/** g·λ·h·n·F */
function seedsOf(fertility: v128, h: v128, n: v128, response: v128): v128 {
  return f64x2.mul(f64x2.mul(f64x2.mul(fertility, h), n), response);
}

/** F(C) as a ratio of polynomials: one division. Four vectors at once hide Horner's latency. */
function reproduceByRatio(species: Species, from: usize, to: usize): void {
  const fertility = f64x2.splat(species.fertility);
  const scale = f64x2.splat(species.scale);
  const first = species.terms;
  const end = species.termsEnd;
  for (let at = from; at < to; at += 64) {
    const x0 = f64x2.mul(v128.load(at - from, 0), scale);
    const x1 = f64x2.mul(v128.load(at - from, 16), scale);
    const x2 = f64x2.mul(v128.load(at - from, 32), scale);
    const x3 = f64x2.mul(v128.load(at - from, 48), scale);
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
    const n = species.density + at;
    const seeds = species.seeds + at;
    v128.store(seeds, seedsOf(fertility, v128.load(h, 0), v128.load(n, 0), p0), 0);
    v128.store(seeds, seedsOf(fertility, v128.load(h, 16), v128.load(n, 16), p1), 16);
    v128.store(seeds, seedsOf(fertility, v128.load(h, 32), v128.load(n, 32), p2), 32);
    v128.store(seeds, seedsOf(fertility, v128.load(h, 48), v128.load(n, 48), p3), 48);
  }
}

/** F(C) as Σ weight / (1 + node·C), for crowding at which the polynomials would overflow. */
function reproduceBySum(species: Species, from: usize, to: usize): void {
  const fertility = f64x2.splat(species.fertility);
  const one = f64x2.splat(1);
  for (let at = from; at < to; at += 16) {
    const crowding = v128.load(at - from);
    let response = f64x2.splat(0);
    for (let term = species.terms; term < species.termsEnd; term += 16) {
      const divisor = multiplyAdd(v128.load64_splat(term, 8), crowding, one);
      response = f64x2.add(response, f64x2.div(v128.load64_splat(term, 0), divisor));
    }
    const n = v128.load(species.density + at);
    v128.store(species.seeds + at, seedsOf(fertility, v128.load(quality + at), n, response));
  }
}

/** Equation 4b for one band of cells. */
export function reproduce(species: Species, from: usize, to: usize): void {
  if (species.scale > 0) reproduceByRatio(species, from, to);
  else reproduceBySum(species, from, to);
}
