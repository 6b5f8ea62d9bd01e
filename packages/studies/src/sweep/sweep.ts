import {
  InputError,
  limits,
  randomStream,
  requireWithin,
  type Scenario,
  type SweepRange,
} from "@coexist/core";

/** One swept path. Values are computed on demand, so a sweep of any size takes no memory. */
export interface SweepAxis {
  path: string;
  length: number;
  /** Whether to draw it on a log scale. */
  logarithmic: boolean;
  valueAt(index: number): unknown;
}

export interface Sweep {
  axes: SweepAxis[];
  /** Whether the points are a sample, in which case point k takes value k of every axis. */
  sampled: boolean;
  points: number;
  /** The value of each axis at a point, counted from 0. The last axis changes fastest. */
  valuesAt(point: number): unknown[];
}

function along({ from, to, scale, round }: SweepRange, share: number): number {
  const value = scale === "log" ? from * (to / from) ** share : from * (1 - share) + to * share;
  if (round) return Math.round(value);
  if (share === 0 || share === 1) return share === 0 ? from : to;
  if (scale !== "log" && Math.abs(value) < 1e-14 * Math.abs(to - from)) return 0;
  // 0.015, not 0.015000000000000001: the same value must give the same run in any range.
  return Number(value.toPrecision(14));
}

function gridValues(
  path: string,
  values: unknown[] | SweepRange,
): Pick<SweepAxis, "length" | "valueAt"> {
  if (Array.isArray(values)) return { length: values.length, valueAt: (index) => values[index] };
  const length = values.count;
  if (length === undefined)
    throw new InputError("is missing; say how many values to take", ["sweep", path, "count"]);
  return { length, valueAt: (index) => along(values, index / Math.max(1, length - 1)) };
}

/** One value from each of `length` equal strata, in random order (McKay et al. 1979). */
function hypercubeValues(
  path: string,
  values: unknown[] | SweepRange,
  length: number,
  seed: number,
): Pick<SweepAxis, "length" | "valueAt"> {
  if (!Array.isArray(values) && values.count !== undefined) {
    throw new InputError("has no effect under sample; remove it", ["sweep", path, "count"]);
  }
  const random = randomStream(seed, 0, `latin-hypercube/${path}`);
  const shares = random.shuffle(
    new Float64Array(length).map((_, stratum) => (stratum + random.uniform()) / length),
  );
  const valueAt = (index: number): unknown =>
    Array.isArray(values)
      ? values[Math.floor(shares[index] * values.length)]
      : along(values, shares[index]);
  return { length, valueAt };
}

/** Whether a list such as [0.001, 0.01, 0.1] is wide, and evener on a log scale than a linear one. */
function looksLogarithmic(values: unknown[]): boolean {
  if (values.length < 3 || !values.every((value) => typeof value === "number" && value > 0))
    return false;
  const sorted = (values as number[]).toSorted((a, b) => a - b);
  const [low, middle, high] = [0, sorted.length >> 1, sorted.length - 1].map(
    (index) => sorted[index],
  );
  return high / low >= 20 && middle - low < (high - low) / 4;
}

export function createSweep({ sweep = {}, sample, replicates = 1 }: Scenario, seed: number): Sweep {
  const axes = Object.entries(sweep).map(([path, values]): SweepAxis => {
    const logarithmic = Array.isArray(values) ? looksLogarithmic(values) : values.scale === "log";
    if (logarithmic && !Array.isArray(values) && !(values.from > 0 && values.to > 0)) {
      throw new InputError(
        `runs from ${values.from} to ${values.to}; a log scale needs both ends above 0`,
        ["sweep", path],
      );
    }
    return {
      path,
      logarithmic,
      ...(sample ? hypercubeValues(path, values, sample.count, seed) : gridValues(path, values)),
    };
  });
  if (sample && axes.length === 0)
    throw new InputError("has nothing to sample; give ranges under sweep", ["sample"]);
  const points = sample?.count ?? axes.reduce((product, { length }) => product * length, 1);
  requireWithin(points * replicates, limits.runs, "runs", ["sweep"]);
  const valuesAt = (point: number): unknown[] => {
    let stride = points;
    return axes.map(({ length, valueAt }) =>
      valueAt(sample ? point : Math.floor(point / (stride /= length)) % length),
    );
  };
  return { axes, sampled: sample !== undefined, points, valuesAt };
}
