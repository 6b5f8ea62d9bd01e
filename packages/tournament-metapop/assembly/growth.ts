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
function higherOrderGrowth(occupancy: usize, pressure: usize, growth: usize): void {
  multiply(wins, zeros, occupancy, 0, acting);
  let occupied = f64x2.splat(0);
  let pressed = f64x2.splat(0);
  for (let at: usize = 0, end = bytes(acting); at < end; at += 16) {
    const p = v128.load(occupancy + at);
    const q = f64x2.mul(
      f64x2.mul(v128.load(colonization + at), f64x2.add(p, p)),
      v128.load(wins + at),
    );
    v128.store(pressure + at, q);
    occupied = f64x2.add(occupied, p);
    pressed = f64x2.add(pressed, q);
  }
  const crowding = f64x2.splat(-total(occupied));
  const losses = f64x2.splat(total(pressed));
  for (let at: usize = 0, end = bytes(acting); at < end; at += 16) {
    const w = v128.load(wins + at);
    const gains = plusProduct(crowding, f64x2.add(w, w), w);
    const rest = f64x2.sub(v128.load(intrinsic + at), losses);
    v128.store(growth + at, plusProduct(rest, v128.load(colonization + at), gains));
  }
  multiply(growth, growth, pressure, 0, acting);
}

/** Per-capita growth of the acting species, from the occupancies of a stage. */
export function evaluate(stage: usize): void {
  const occupancy = occupancies + stage * stride;
  const growth = slopes + stage * stride;
  if (higherOrder) higherOrderGrowth(occupancy, pressures + stage * stride, growth);
  else multiply(growth, intrinsic, occupancy, 0, acting);
}
