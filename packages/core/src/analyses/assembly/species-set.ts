/** A set of species, with bit k for the species at position k. */
export type SpeciesSet = number;

export const setOf = (positions: readonly number[]): SpeciesSet =>
  positions.reduce((set, position) => set | (1 << position), 0);

export function positionsIn(set: SpeciesSet): number[] {
  const positions: number[] = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) positions.push(31 - Math.clz32(rest & -rest));
  return positions;
}

export const isWithin = (part: SpeciesSet, whole: SpeciesSet): boolean => (part & ~whole) === 0;
