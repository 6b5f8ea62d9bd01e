/* eslint-disable no-loss-of-precision -- AssemblyScript keeps all 64 bits of these constants */
// SplitMix64 (Steele, Lea and Flood 2014). Its state is a counter, so draws do not wait on each other.
let counter: u64 = 0;

export function seed(high: u32, low: u32): void {
  counter = ((high as u64) << 32) | (low as u64);
}

export function bits(): u64 {
  let mixed = (counter += 0x9e3779b97f4a7c15);
  mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return mixed ^ (mixed >> 31);
}

/** From 0 up to 1, out of the high bits of a draw. */
export function toUniform(draw: u64): f64 {
  return reinterpret<f64>((draw >> 12) | 0x3ff0000000000000) - 1;
}
