// The discrete Fourier transform of two sequences at once, one in each lane (Stockham's order, which
// needs no shuffling). An element is 32 bytes: the real parts, then the imaginary ones. Each pass
// reads `radix` parts of `x`, `part` bytes apart, and writes runs of `run` bytes to `y`.

function turnedReal(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.add(f64x2.mul(re, cos), f64x2.mul(im, sin));
}

function turnedImaginary(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.sub(f64x2.mul(im, cos), f64x2.mul(re, sin));
}

function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}

function passOfTwo(x: usize, y: usize, part: usize, run: usize, roots: usize): void {
  for (let start: usize = 0; start < part; start += run, y += run) {
    const cos = v128.load64_splat(roots + start / 2);
    const sin = v128.load64_splat(roots + start / 2, 8);
    for (let a = x + start; a < x + start + run; a += 32, y += 32) {
      const re = f64x2.sub(v128.load(a), v128.load(a + part));
      const im = f64x2.sub(v128.load(a, 16), v128.load(a + part, 16));
      v128.store(y, f64x2.add(v128.load(a), v128.load(a + part)));
      v128.store(y, f64x2.add(v128.load(a, 16), v128.load(a + part, 16)), 16);
      v128.store(y + run, turnedReal(re, im, cos, sin));
      v128.store(y + run, turnedImaginary(re, im, cos, sin), 16);
    }
  }
}

function passOfThree(x: usize, y: usize, part: usize, run: usize, roots: usize): void {
  const half = f64x2.splat(0.5);
  const height = f64x2.splat(Math.sqrt(0.75));
  for (let start: usize = 0; start < part; start += run, y += run * 2) {
    const cos1 = v128.load64_splat(roots + start / 2);
    const sin1 = v128.load64_splat(roots + start / 2, 8);
    const cos2 = v128.load64_splat(roots + start);
    const sin2 = v128.load64_splat(roots + start, 8);
    for (let a = x + start; a < x + start + run; a += 32, y += 32) {
      const b = a + part;
      const c = b + part;
      const sumRe = f64x2.add(v128.load(b), v128.load(c));
      const sumIm = f64x2.add(v128.load(b, 16), v128.load(c, 16));
      const gapRe = f64x2.mul(height, f64x2.sub(v128.load(b), v128.load(c)));
      const gapIm = f64x2.mul(height, f64x2.sub(v128.load(b, 16), v128.load(c, 16)));
      const midRe = f64x2.sub(v128.load(a), f64x2.mul(half, sumRe));
      const midIm = f64x2.sub(v128.load(a, 16), f64x2.mul(half, sumIm));
      v128.store(y, f64x2.add(v128.load(a), sumRe));
      v128.store(y, f64x2.add(v128.load(a, 16), sumIm), 16);
      let re = f64x2.add(midRe, gapIm);
      let im = f64x2.sub(midIm, gapRe);
      v128.store(y + run, turnedReal(re, im, cos1, sin1));
      v128.store(y + run, turnedImaginary(re, im, cos1, sin1), 16);
      re = f64x2.sub(midRe, gapIm);
      im = f64x2.add(midIm, gapRe);
      v128.store(y + run * 2, turnedReal(re, im, cos2, sin2));
      v128.store(y + run * 2, turnedImaginary(re, im, cos2, sin2), 16);
    }
  }
}

function passOfFour(x: usize, y: usize, part: usize, run: usize, roots: usize): void {
  for (let start: usize = 0; start < part; start += run, y += run * 3) {
    const root = roots + start / 2;
    const cos1 = v128.load64_splat(root);
    const sin1 = v128.load64_splat(root, 8);
    const cos2 = v128.load64_splat(roots + start);
    const sin2 = v128.load64_splat(roots + start, 8);
    const cos3 = v128.load64_splat(root + start);
    const sin3 = v128.load64_splat(root + start, 8);
    for (let a = x + start, end = a + run; a < end; a += 32, y += 32) {
      const b = a + part;
      const c = b + part;
      const d = c + part;
      const evenSumRe = f64x2.add(v128.load(a), v128.load(c));
      const evenGapRe = f64x2.sub(v128.load(a), v128.load(c));
      const oddSumRe = f64x2.add(v128.load(b), v128.load(d));
      const oddGapRe = f64x2.sub(v128.load(b), v128.load(d));
      const evenSumIm = f64x2.add(v128.load(a, 16), v128.load(c, 16));
      const evenGapIm = f64x2.sub(v128.load(a, 16), v128.load(c, 16));
      const oddSumIm = f64x2.add(v128.load(b, 16), v128.load(d, 16));
      const oddGapIm = f64x2.sub(v128.load(b, 16), v128.load(d, 16));
      v128.store(y, f64x2.add(evenSumRe, oddSumRe));
      v128.store(y, f64x2.add(evenSumIm, oddSumIm), 16);
      const re1 = f64x2.add(evenGapRe, oddGapIm);
      const im1 = f64x2.sub(evenGapIm, oddGapRe);
      const re2 = f64x2.sub(evenSumRe, oddSumRe);
      const im2 = f64x2.sub(evenSumIm, oddSumIm);
      const re3 = f64x2.sub(evenGapRe, oddGapIm);
      const im3 = f64x2.add(evenGapIm, oddGapRe);
      const y1 = y + run;
      const y2 = y1 + run;
      const y3 = y2 + run;
      // The first run of each pass, which is all of the last pass, turns by no angle.
      if (start === 0) {
        put(y1, re1, im1);
        put(y2, re2, im2);
        put(y3, re3, im3);
        continue;
      }
      v128.store(y1, turnedReal(re1, im1, cos1, sin1));
      v128.store(y1, turnedImaginary(re1, im1, cos1, sin1), 16);
      v128.store(y2, turnedReal(re2, im2, cos2, sin2));
      v128.store(y2, turnedImaginary(re2, im2, cos2, sin2), 16);
      v128.store(y3, turnedReal(re3, im3, cos3, sin3));
      v128.store(y3, turnedImaginary(re3, im3, cos3, sin3), 16);
    }
  }
}

/**
 * Transforms `line`, whose length has no prime factor but 2 and 3, and returns which of `line` and
 * `spare` holds the result. `roots` lists cos and sin of 2πk / length. With real and imaginary parts
 * swapped before and after, it is the inverse transform times the length.
 */
export function transform(line: usize, spare: usize, length: usize, roots: usize): usize {
  for (let left = length, run: usize = 32; left > 1;) {
    const radix: usize = left % 3 === 0 ? 3 : ctz(left) % 2 ? 2 : 4;
    const part = (length * 32) / radix;
    if (radix === 4) passOfFour(line, spare, part, run, roots);
    else if (radix === 3) passOfThree(line, spare, part, run, roots);
    else passOfTwo(line, spare, part, run, roots);
    const written = spare;
    spare = line;
    line = written;
    left /= radix;
    run *= radix;
  }
  return line;
}
