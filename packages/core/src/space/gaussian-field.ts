import FFT from "fft.js";
import { sampleNormal } from "../random/continuous-samplers.js";
import type { Random } from "../random/random.js";

const paddedSize = (size: number): number => Math.max(2, 2 ** Math.ceil(Math.log2(size)));

/** Amplitude, at a wave whose neighbour correlation is `wave`, of an autoregressive field. */
const amplitude = (coupling: number, wave: number): number => 1 / (1 - coupling * wave);

/** The coupling at which neighbours have the given correlation, by bisection on the spectrum. */
function couplingFor(correlation: number, down: number[], across: number[]): number {
  // A coarse sample of the waves is enough: swaps make up the difference.
  const thin = (waves: number[]): number[] =>
    waves.filter((_, k) => k % Math.ceil(waves.length / 64) === 0);
  const waves = thin(down)
    .flatMap((a) => thin(across).map((b) => (a + b) / 2))
    .slice(1);
  let [low, high] = [-1, 1];
  for (let halving = 0; halving < 16; halving++) {
    const middle = (low + high) / 2;
    let [power, shared] = [0, 0];
    for (const wave of waves) {
      power += amplitude(middle, wave) ** 2;
      shared += amplitude(middle, wave) ** 2 * wave;
    }
    if (shared / power < correlation) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Transforms, in place, each of `lines` sequences of `size` complex numbers. */
function transformLines(
  data: Float64Array,
  lines: number,
  lineStride: number,
  size: number,
  stride: number,
): void {
  const fft = new FFT(size);
  const [input, output] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let line = 0; line < lines; line++) {
    for (let k = 0, at = 2 * line * lineStride; k < size; k++, at += 2 * stride) {
      input[2 * k] = data[at];
      input[2 * k + 1] = data[at + 1];
    }
    fft.transform(output, input);
    for (let k = 0, at = 2 * line * lineStride; k < size; k++, at += 2 * stride) {
      data[at] = output[2 * k];
      data[at + 1] = output[2 * k + 1];
    }
  }
}

/** A Gaussian random field, by spectral synthesis, whose neighbours correlate about as asked. */
export function gaussianField(
  rows: number,
  columns: number,
  correlation: number,
  random: Random,
): Float64Array {
  const [height, width] = [paddedSize(rows), paddedSize(columns)];
  const [down, across] = [height, width].map((size) =>
    Array.from({ length: size }, (_, k) => Math.cos((2 * Math.PI * k) / size)),
  );
  const coupling = couplingFor(correlation, down, across);
  const data = new Float64Array(2 * height * width);
  for (let wave = 1; wave < height * width; wave++) {
    const size = amplitude(coupling, (down[Math.floor(wave / width)] + across[wave % width]) / 2);
    data[2 * wave] = size * sampleNormal(random);
    data[2 * wave + 1] = size * sampleNormal(random);
  }
  transformLines(data, height, width, width, 1);
  transformLines(data, width, 1, height, width);
  return new Float64Array(rows * columns).map(
    (_, cell) => data[2 * (Math.floor(cell / columns) * width + (cell % columns))],
  );
}
