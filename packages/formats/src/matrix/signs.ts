import type { Notes } from "../reading.js";

/** Whether competition seems to be written negative: species that limit themselves are the rule. */
function seemsNegated(rows: number[][]): boolean {
  const diagonal = rows.map((row, at) => row[at]).filter(Boolean);
  if (diagonal.length > 0)
    return diagonal.filter((value) => value < 0).length > diagonal.length / 2;
  const has = (sign: number): boolean => rows.some((row) => row.some((x) => Math.sign(x) === sign));
  return has(-1) && !has(1);
}

/** Changes the signs if asked to, and warns if they then look wrong. */
export function withSigns(rows: number[][], negate: boolean | undefined, notes: Notes): number[][] {
  if (negate) notes.add("negated");
  const signed = negate ? rows.map((row) => row.map((value) => 0 - value)) : rows;
  if (negate === false || !seemsNegated(signed)) return signed;
  notes.warn(
    negate
      ? 'is positive already, so "negate" turns competition into facilitation; remove it'
      : 'is mostly negative, which here means facilitation; if it writes competition as negative, add "negate: true"; if not, "negate: false"',
  );
  return signed;
}
