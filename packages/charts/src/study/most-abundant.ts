import type { RunPortrait } from "@coexist/core";

/** Positions, ascending, of the species that end highest. */
export function mostAbundant({ species, course }: RunPortrait, most: number): number[] {
  const final = course.at(-1)?.abundance ?? [];
  return [...species.keys()]
    .sort((a, b) => final[b] - final[a])
    .slice(0, most)
    .sort((a, b) => a - b);
}
