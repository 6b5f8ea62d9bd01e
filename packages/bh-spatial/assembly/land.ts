import { BAND_BYTES, highestLane, multiplyAdd, unlessBelow } from "./lanes";

@unmanaged
class Landing {
  /** Arrivals below this are rounding noise. */
  noise: f64;
  emigration: f64;
  dormancy: f64;
  least: f64;
  seeds: usize;
  density: usize;
  /** The share that stays in each site. With a mask of 0, one vector stands for all sites. */
  staying: usize;
  stayingMask: usize;
  arrivals: usize;
  layerBytes: usize;
}

/** n' = dormancy·n + staying·seeds + emigration·arrivals, band by band. Returns the highest n'. */
export function land(first: usize, end: usize, landing: Landing): f64 {
  const noise = f64x2.splat(landing.noise);
  const emigration = f64x2.splat(landing.emigration);
  const dormancy = f64x2.splat(landing.dormancy);
  const least = f64x2.splat(landing.least);
  const seeds = landing.seeds;
  const density = landing.density;
  const staying = landing.staying;
  const mask = landing.stayingMask;
  const arrivals = landing.arrivals;
  const to = min(end * BAND_BYTES, landing.layerBytes);
  let peak = f64x2.splat(0);
  for (let at = first * BAND_BYTES; at < to; at += 16) {
    const come = f64x2.mul(emigration, unlessBelow(noise, v128.load(arrivals + at)));
    const landed = multiplyAdd(v128.load(seeds + at), v128.load(staying + (at & mask)), come);
    const n = unlessBelow(least, multiplyAdd(dormancy, v128.load(density + at), landed));
    v128.store(density + at, n);
    peak = f64x2.pmax(peak, n);
  }
  return highestLane(peak);
}
