import alea from "seedrandom/lib/alea.js";

/**
 * A stream of random numbers: xoshiro128** (Blackman and Vigna 2021), whose 32-bit operations are
 * fast in JavaScript. Get one from `randomStream`.
 */
export class Random {
  /** In a typed array, because V8 boxes a field that does not fit 31 bits. */
  private readonly state: Int32Array;

  constructor(state: readonly [number, number, number, number]) {
    this.state = Int32Array.from(state);
  }

  /** 32 random bits, as a signed integer. */
  int32(): number {
    const state = this.state;
    const scaled = Math.imul(state[1], 5);
    const result = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = (state[3] << 11) | (state[3] >>> 21);
    return result;
  }

  /** Uniform between 0 and 1, in steps of 2⁻³². Never 0 or 1, so its logarithm is safe. */
  uniform(): number {
    return ((this.int32() >>> 0) + 0.5) * 2 ** -32;
  }

  /** The same as one `uniform` for each place, and faster, because the state stays in registers. */
  fillUniform(into: Float64Array): void {
    const { state } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let k = 0; k < into.length; k++) {
      const scaled = Math.imul(b, 5);
      into[k] = ((Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0) + 0.5) * 2 ** -32;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
  }

  /** A whole number from 0 to `count − 1`. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Puts `items` in random order, in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(items: List): List {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const held = items[last];
      items[last] = items[other];
      items[other] = held;
    }
    return items;
  }
}

/** The stream named by a seed, a replicate and a label. Streams with other names are independent. */
export function randomStream(seed: number, replicate: number = 1, label: string = ""): Random {
  const source = alea(`${seed}/${replicate}/${label}`);
  return new Random([source.int32(), source.int32(), source.int32(), source.int32() | 1]);
}
