// Growth is a polynomial in p, so each term of its Taylor series in time follows from those of p.
import { plusProduct, total } from "./lanes";
import {
  acting,
  bytes,
  colonization,
  higherOrder,
  intrinsic,
  occupancies,
  pressures,
  slopes,
  stride,
  wins,
  zeros,
} from "./layout";
import { multiply } from "./multiply";

/** Equation 4 with one matrix: since H + Hᵀ = 1, the losses Hᵀ·q are Σq − H·q. */
function higherOrderTerm(offset: usize, constant: usize): void {
  const growth = slopes + offset;
  const pressure = pressures + offset;
  const gap = stride;
  const end = bytes(acting);
  multiply(wins + offset, zeros, occupancies + offset, 0, acting);
  let occupied = f64x2.splat(0);
  let pressed = occupied;
  for (let at: usize = 0; at < end; at += 32) {
    // The terms of p·w and of w², for two vectors at once.
    let held0 = f64x2.splat(0);
    let held1 = held0;
    let squared0 = held0;
    let squared1 = held0;
    let p = occupancies + at;
    const first = wins + at;
    for (
      let early = first, late = first + offset;
      late >= first;
      early += gap, late -= gap, p += gap
    ) {
      const w0 = v128.load(late);
      const w1 = v128.load(late, 16);
      held0 = plusProduct(held0, w0, v128.load(p));
      held1 = plusProduct(held1, w1, v128.load(p, 16));
      squared0 = plusProduct(squared0, w0, v128.load(early));
      squared1 = plusProduct(squared1, w1, v128.load(early, 16));
    }
    const q0 = f64x2.mul(v128.load(colonization + at), f64x2.add(held0, held0));
    const q1 = f64x2.mul(v128.load(colonization + at, 16), f64x2.add(held1, held1));
    v128.store(pressure + at, q0);
    v128.store(pressure + at, q1, 16);
    v128.store(growth + at, f64x2.add(squared0, squared0));
    v128.store(growth + at, f64x2.add(squared1, squared1), 16);
    occupied = f64x2.add(occupied, f64x2.add(v128.load(p - gap), v128.load(p - gap, 16)));
    pressed = f64x2.add(pressed, f64x2.add(q0, q1));
  }
  const crowding = f64x2.splat(total(occupied));
  const losses = f64x2.splat(total(pressed));
  for (let at: usize = 0; at < end; at += 16) {
    const gains = f64x2.sub(v128.load(growth + at), crowding);
    const rest = f64x2.sub(v128.load(constant + at), losses);
    v128.store(growth + at, plusProduct(rest, v128.load(colonization + at), gains));
  }
  multiply(growth, growth, pressure, 0, acting);
}

/** A term of the acting species' per-capita growth, from their occupancies' terms up to it. */
export function growthTerm(term: i32): void {
  const offset = usize(term) * stride;
  const constant = term === 0 ? intrinsic : zeros;
  if (higherOrder) higherOrderTerm(offset, constant);
  else multiply(slopes + offset, constant, occupancies + offset, 0, acting);
}
