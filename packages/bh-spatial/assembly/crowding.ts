import { multiplyAdd } from "./lanes";
import { Species } from "./species";

/** Too little to matter, and enough to keep subnormal numbers out of the polynomials. */
const LEAST_CROWDING: f64 = 1e-75;

/** C = Σ α·g·n / area for bytes `from` to `to` of the layers. `perArea` is 0 where all areas are 1. */
export function sumCrowding(
  species: Species,
  perArea: usize,
  from: usize,
  to: usize,
  band: usize,
): void {
  const first = species.rivals;
  const end = species.rivalsEnd;
  const least = f64x2.splat(LEAST_CROWDING);
  for (let at = from, into = band; at < to; at += 64, into += 64) {
    let c0 = least,
      c1 = least,
      c2 = least,
      c3 = least;
    for (let rival = first; rival < end; rival += 16) {
      const weight = v128.load64_splat(rival);
      const density = load<usize>(rival, 8) + at;
      c0 = multiplyAdd(v128.load(density, 0), weight, c0);
      c1 = multiplyAdd(v128.load(density, 16), weight, c1);
      c2 = multiplyAdd(v128.load(density, 32), weight, c2);
      c3 = multiplyAdd(v128.load(density, 48), weight, c3);
    }
    v128.store(into, c0, 0);
    v128.store(into, c1, 16);
    v128.store(into, c2, 32);
    v128.store(into, c3, 48);
  }
  if (!perArea) return;
  for (let at = from, into = band; at < to; at += 16, into += 16) {
    v128.store(into, f64x2.mul(v128.load(into), v128.load(perArea + at)));
  }
}
