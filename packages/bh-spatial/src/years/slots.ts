import { type Distribution, meanOf, supportOf, varianceOf } from "@coexist/core";

/** A place in a model's data that takes the k-th drawn value of each year. */
export interface Slot {
  owner: Record<string, number>;
  key: string;
  drawn: number;
}

/** A value close to the mean that nothing else has, by which a path is traced into a model's data. */
export function tracerOf(distribution: Distribution, drawn: number): number {
  const [mean, [lowest, highest]] = [meanOf(distribution), supportOf(distribution)];
  const nudge = (1e-6 * Math.sqrt(varianceOf(distribution))) / Math.log(drawn + Math.PI);
  return highest - mean > mean - lowest ? mean + nudge : mean - nudge;
}

/** The lowest and highest draws, as numbers that a schema can judge. */
export function extremesOf(distribution: Distribution): number[] {
  const neverZero = ["gamma", "lognormal"].includes(distribution.distribution);
  const [lowest, highest] = supportOf(distribution);
  return [neverZero ? 1e-300 : Math.max(lowest, -1e300), Math.min(highest, 1e300)];
}

/** Every place in plain lists and objects that holds one of the tracers. */
export function findSlots(data: unknown, tracers: readonly number[]): Slot[] {
  const isPlain = Array.isArray(data) || (data && Object.getPrototypeOf(data) === Object.prototype);
  // A file has been read by now, so its options would take a new value in vain.
  if (!isPlain || "file" in (data as object) || tracers.length === 0) return [];
  const owner = data as Slot["owner"];
  return Object.entries<unknown>(owner).flatMap(([key, value]) => {
    if (typeof value === "object") return findSlots(value, tracers);
    const drawn = tracers.indexOf(value as number);
    return drawn < 0
      ? []
      : [{ owner, key: Array.isArray(data) ? (Number(key) as never) : key, drawn }];
  });
}

/** Whether each slot is one of the species' `traits` itself, or a cell in a row of plain numbers. */
export function arePlainRates(
  slots: readonly Slot[],
  species: readonly object[],
  traits: readonly string[],
  matrix: readonly (readonly unknown[])[] = [],
): boolean {
  return slots.every(({ owner, key }) =>
    Array.isArray(owner)
      ? matrix.includes(owner) && owner.every((cell) => typeof cell === "number")
      : species.includes(owner) && traits.includes(key),
  );
}
