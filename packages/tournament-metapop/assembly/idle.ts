// Species too rare to affect anyone have no series. Their growth depends on the acting species
// alone, so they follow from the integrals of those species' series.
import { plusProduct, total } from "./lanes";
import {
  acting,
  bytes,
  colonization,
  higherOrder,
  intrinsic,
  occupancies,
  pressures,
  previous,
  slots,
  summed,
  wins,
  zeros,
} from "./layout";
import { multiply } from "./multiply";
import { combine, weigh } from "./series";

/** Gauss's rule of three points on 0 to 1, as pairs of node and weight. */
const GAUSS = memory.data<f64>([
  0.1127016653792583,
  5.0 / 18,
  0.5,
  8.0 / 18,
  0.8872983346207417,
  5.0 / 18,
]);

function sumOfActing(vector: usize): v128 {
  let sum = f64x2.splat(0);
  for (let at = vector, end = at + bytes(acting); at < end; at += 16)
    sum = f64x2.add(sum, v128.load(at));
  return f64x2.splat(total(sum));
}

/** Adds ∫2·c·w², the one term of growth that is not linear. */
function addSquaredWins(out: usize, time: f64): void {
  for (let point = GAUSS; point < GAUSS + 48; point += 16) {
    weigh(time * load<f64>(point), false);
    combine(summed, zeros, occupancies);
    multiply(wins, zeros, summed, acting, slots);
    const weight = f64x2.splat(2 * time * load<f64>(point, 8));
    for (let at = bytes(acting), end = bytes(slots); at < end; at += 16) {
      const w = v128.load(wins + at);
      const share = f64x2.mul(weight, v128.load(colonization + at));
      v128.store(out + at, plusProduct(v128.load(out + at), share, f64x2.mul(w, w)));
    }
  }
}

/** Writes the idle species' log occupancies at `time` into the step, whose integral is weighed. */
export function follow(out: usize, time: f64): void {
  if (acting === slots) return;
  combine(summed, zeros, occupancies);
  let crowding = f64x2.splat(0);
  let losses = crowding;
  if (higherOrder) {
    crowding = sumOfActing(summed);
    combine(summed, zeros, pressures);
    losses = sumOfActing(summed);
  }
  const length = f64x2.splat(time);
  for (let at = bytes(acting), end = bytes(slots); at < end; at += 16) {
    const alone = plusProduct(v128.load(previous + at), length, v128.load(intrinsic + at));
    v128.store(
      out + at,
      f64x2.sub(alone, plusProduct(losses, crowding, v128.load(colonization + at))),
    );
  }
  multiply(out, out, summed, acting, slots);
  if (higherOrder) addSquaredWins(out, time);
}
