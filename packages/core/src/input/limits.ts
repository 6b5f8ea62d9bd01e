import { InputError, type Path } from "./input-error.js";

/** The largest inputs that Coexist accepts. Beyond them it refuses before it spends memory. */
export const limits = {
  gridCells: 25_000_000,
  patches: 2_000_000,
  links: 50_000_000,
  species: 2_000,
  /** Species times patches (or grid cells) in one run. */
  populations: 100_000_000,
  runs: 100_000_000,
  /** Steps, or time units, in one run. */
  steps: 100_000_000,
  fileBytes: 1_000_000_000,
} as const;

/** Refuses `count` when it is past the limit. `what` is a plural: "grid cells". */
export function requireWithin(count: number, limit: number, what: string, path?: Path): void {
  if (count <= limit) return;
  const [asked, most] = [count, limit].map((number) => number.toLocaleString("en-US"));
  throw new InputError(`${asked} ${what} are more than the limit of ${most}; use fewer`, path);
}
