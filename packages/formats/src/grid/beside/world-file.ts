import type { Transform } from "../stored-grid.js";

/** A world file has six lines, and gives the centre of the first cell. Throws if it is malformed. */
export function readWorldFile(text: string): Transform {
  const words = text.trim().split(/\s+/, 6);
  const [a, c, b, d, x, y] = words.map((word) => Number(word.replace(",", ".")));
  if (!Number.isFinite(a + b + c + d + x + y) || a * d === b * c) throw new RangeError("no place");
  return [x - (a + b) / 2, a, b, y - (c + d) / 2, c, d];
}
