import { InputError } from "../input/input-error.js";
import { suggestName } from "../input/nearest-name.js";

/** The positions in a list that the start of `keys` means, and how many keys that took. */
export function select(
  keys: string[],
  length: number,
  names: readonly string[],
): [number[], number] {
  // Longest first, because a name may hold dots.
  for (let used = keys.length; used > 0; used--) {
    const index = names.indexOf(keys.slice(0, used).join("."));
    if (index >= 0 && index < length) return [[index], used];
  }
  if (keys[0] === "*") return [Array.from({ length }, (_, index) => index), 1];
  const position = Number(keys[0]);
  if (Number.isInteger(position) && position >= 1 && position <= length) return [[position - 1], 1];
  // Failing all that, 7 stands for 007, and 1.1 for 1.10.
  const numbers = names.slice(0, length).map((name) => String(Number(name)).replace("NaN", ""));
  const used = [2, 1].find((count) => keys[0] && numbers.includes(keys.slice(0, count).join(".")));
  if (used) return [[numbers.indexOf(keys.slice(0, used).join("."))], used];
  const fix =
    names.length > 0 && Number.isNaN(position)
      ? suggestName(keys[0], names)
      : `use a position from 1 to ${length}, or *`;
  throw new InputError(`there is no ${JSON.stringify(keys[0])}; ${fix}`);
}
