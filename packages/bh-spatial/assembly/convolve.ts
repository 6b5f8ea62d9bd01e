// A map convolved with a kernel that is symmetric in each axis: transform the rows, then transform,
// filter and restore each column, then restore the rows. Four real rows make one line: two lanes,
// each with a real and an imaginary part. A line of columns holds two frequencies, one in each lane.
import { transform } from "./fourier";
import { firstLanes, highestLane, secondLanes } from "./lanes";

@unmanaged
class Axis {
  cells: usize;
  /** Of the transform: a multiple of 4. */
  length: usize;
  /** On a torus, the cells from each end that are repeated beyond the other. */
  overlap: usize;
  roots: usize;
}

@unmanaged
class Convolution {
  seeds: usize;
  arrivals: usize;
  across: Axis;
  down: Axis;
  /** For each pair of frequencies across, `waveBytes` with one element for each row. */
  waves: usize;
  waveBytes: usize;
  /** For each pair of frequencies across, the kernel's transform at 0 to length / 2 down. */
  gain: usize;
  /** Two lines for each thread. */
  lines: usize;
  lineBytes: usize;
}

/** Fills the line beyond the map's cells, and transforms it. */
function transformPadded(line: usize, spare: usize, axis: Axis): usize {
  const cells = axis.cells * 32;
  const overlap = axis.overlap * 32;
  memory.fill(line + cells, 0, axis.length * 32 - cells);
  memory.copy(line + cells, line, overlap);
  memory.copy(line + axis.length * 32 - overlap, line + cells - overlap, overlap);
  return transform(line, spare, axis.length, axis.roots);
}

/** The last row stands in for those that a group of four lacks. */
function rowAt(layer: usize, row: usize, job: Convolution): usize {
  return layer + job.across.cells * 8 * min(row, job.down.cells - 1);
}

/** For a range of groups of four rows. Returns the most seeds in a cell. */
export function transformRows(first: usize, end: usize, job: Convolution, thread: usize): f64 {
  const line = job.lines + thread * 2 * job.lineBytes;
  const bytes = job.across.length * 32;
  const width = job.across.cells * 8;
  let peak = f64x2.splat(0);
  for (let row = first * 4; row < end * 4; row += 4) {
    const a = rowAt(job.seeds, row, job);
    const b = rowAt(job.seeds, row + 1, job);
    const c = rowAt(job.seeds, row + 2, job);
    const d = rowAt(job.seeds, row + 3, job);
    for (let at: usize = 0; at < width; at += 8) {
      const re = v128.load64_lane(b + at, v128.load64_zero(a + at), 1);
      const im = v128.load64_lane(d + at, v128.load64_zero(c + at), 1);
      v128.store(line + at * 4, re);
      v128.store(line + at * 4, im, 16);
      peak = f64x2.pmax(peak, f64x2.pmax(re, im));
    }
    const z = transformPadded(line, line + job.lineBytes, job.across);
    // Z(k) + Z*(−k) is twice the transform of the real part, and (Z(k) − Z*(−k)) / i of the other.
    for (
      let k: usize = 0, to = job.waves + row * 32;
      k * 2 <= bytes;
      k += 64, to += job.waveBytes
    ) {
      const mirror = z + (k ? bytes - k : 0);
      const nextMirror = z + bytes - k - 32;
      let one = f64x2.add(v128.load(z + k), v128.load(mirror));
      let next = f64x2.add(v128.load(z + k, 32), v128.load(nextMirror));
      v128.store(to, firstLanes(one, next), 0);
      v128.store(to, secondLanes(one, next), 32);
      one = f64x2.sub(v128.load(z + k, 16), v128.load(mirror, 16));
      next = f64x2.sub(v128.load(z + k, 48), v128.load(nextMirror, 16));
      v128.store(to, firstLanes(one, next), 16);
      v128.store(to, secondLanes(one, next), 48);
      one = f64x2.add(v128.load(z + k, 16), v128.load(mirror, 16));
      next = f64x2.add(v128.load(z + k, 48), v128.load(nextMirror, 16));
      v128.store(to, firstLanes(one, next), 64);
      v128.store(to, secondLanes(one, next), 96);
      one = f64x2.sub(v128.load(mirror), v128.load(z + k));
      next = f64x2.sub(v128.load(nextMirror), v128.load(z + k, 32));
      v128.store(to, firstLanes(one, next), 80);
      v128.store(to, secondLanes(one, next), 112);
    }
  }
  return highestLane(peak);
}

/** For a range of pairs of frequencies. It leaves real and imaginary parts swapped. */
export function filterColumns(first: usize, end: usize, job: Convolution, thread: usize): f64 {
  const line = job.lines + thread * 2 * job.lineBytes;
  const spare = line + job.lineBytes;
  const length = job.down.length;
  const bytes = job.down.cells * 32;
  for (let pair = first; pair < end; pair++) {
    const wave = job.waves + pair * job.waveBytes;
    const gain = job.gain + pair * 8 * (length + 2);
    memory.copy(line, wave, bytes);
    const z = transformPadded(line, spare, job.down);
    for (let k: usize = 0; k < length; k++) {
      const factor = v128.load(gain + 16 * min(k, length - k));
      const re = v128.load(z + k * 32);
      v128.store(z + k * 32, f64x2.mul(factor, v128.load(z + k * 32, 16)));
      v128.store(z + k * 32, f64x2.mul(factor, re), 16);
    }
    memory.copy(wave, transform(z, line + spare - z, length, job.down.roots), bytes);
    memory.fill(wave + bytes, 0, job.waveBytes - bytes);
  }
  return 0;
}

/** For a range of groups of four rows. */
export function restoreRows(first: usize, end: usize, job: Convolution, thread: usize): f64 {
  const line = job.lines + thread * 2 * job.lineBytes;
  const bytes = job.across.length * 32;
  const width = job.across.cells * 8;
  for (let row = first * 4; row < end * 4; row += 4) {
    // Z(k) = A + iB and Z(−k) = A* + iB*, with their parts swapped. Z(−0) falls beyond the end.
    for (
      let k: usize = 0, at = job.waves + row * 32;
      k * 2 <= bytes;
      k += 64, at += job.waveBytes
    ) {
      const mirror = line + bytes - k - 32;
      let one = f64x2.add(v128.load(at, 0), v128.load(at, 80));
      let other = f64x2.add(v128.load(at, 32), v128.load(at, 112));
      v128.store(line + k, firstLanes(one, other), 0);
      v128.store(line + k, secondLanes(one, other), 32);
      one = f64x2.sub(v128.load(at, 16), v128.load(at, 64));
      other = f64x2.sub(v128.load(at, 48), v128.load(at, 96));
      v128.store(line + k, firstLanes(one, other), 16);
      v128.store(line + k, secondLanes(one, other), 48);
      one = f64x2.sub(v128.load(at, 80), v128.load(at, 0));
      other = f64x2.sub(v128.load(at, 112), v128.load(at, 32));
      v128.store(mirror, firstLanes(one, other), 32);
      v128.store(mirror, secondLanes(one, other), 0);
      one = f64x2.add(v128.load(at, 16), v128.load(at, 64));
      other = f64x2.add(v128.load(at, 48), v128.load(at, 96));
      v128.store(mirror, firstLanes(one, other), 48);
      v128.store(mirror, secondLanes(one, other), 16);
    }
    const z = transform(line, line + job.lineBytes, job.across.length, job.across.roots);
    const a = rowAt(job.arrivals, row, job);
    const b = rowAt(job.arrivals, row + 1, job);
    const c = rowAt(job.arrivals, row + 2, job);
    const d = rowAt(job.arrivals, row + 3, job);
    // Last row first, so that a row that stood in for others is written last by itself.
    for (let at: usize = 0; at < width; at += 8) {
      store<f64>(d + at, load<f64>(z + at * 4, 8));
      store<f64>(c + at, load<f64>(z + at * 4, 0));
      store<f64>(b + at, load<f64>(z + at * 4, 24));
      store<f64>(a + at, load<f64>(z + at * 4, 16));
    }
  }
  return 0;
}
