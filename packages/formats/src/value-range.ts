/** The lowest and highest of some values, and how many are NaN. */
export interface ValueRange {
  lowest: number;
  highest: number;
  missing: number;
}

export function rangeOf(...lists: ArrayLike<number>[]): ValueRange {
  let [lowest, highest, missing] = [Infinity, -Infinity, 0];
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
      if (Number.isNaN(value)) missing++;
    }
  }
  return { lowest, highest, missing };
}

export function describeRange({ lowest, highest }: ValueRange): string {
  const [low, high] = [lowest, highest].map((value) => Number(value.toPrecision(7)));
  return lowest > highest ? "all empty" : `from ${low} to ${high}`;
}
