import { InputError, limits, type Path } from "@coexist/core";

const rounded = (x: number): number => Number(x.toPrecision(10));

/** Gives species without an initial occupancy their share of half the habitat. All must fit in it. */
export function initialOccupancies(
  given: readonly (number | undefined)[],
  habitatLoss: number,
  path: Path,
): number[] {
  const habitat = 1 - habitatLoss;
  const share = habitat / 2 / given.length;
  const initial = given.map((occupancy) => occupancy ?? share);
  const total = initial.reduce((sum, occupancy) => sum + occupancy);
  if (total <= habitat + 1e-9) return initial;
  const defaults = given.includes(undefined)
    ? ` (with ${rounded(share)} for each species that sets none)`
    : "";
  throw new InputError(
    `the ${given.length} species start on ${rounded(total)} of the sites${defaults}, but only ${rounded(habitat)} are habitat; lower initial${habitatLoss > 0 ? " or habitatLoss" : ""}`,
    path,
  );
}

/** A step covers about one colonization or death, so a high rate makes a run as long as a high duration. */
export function requireSteppable(rate: number, duration: number, path: Path): void {
  if (rate * duration <= limits.steps) return;
  throw new InputError(
    `is ${rate}, which over a duration of ${duration} takes more than the limit of ${limits.steps.toLocaleString("en-US")} steps; lower one of them, and check that they use the same unit of time`,
    path,
  );
}
