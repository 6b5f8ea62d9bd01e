import { randomInt } from "node:crypto";
import { InputError } from "@coexist/core";

/** The seed when nothing gives one. A caller with a generator of its own, as R has, may offer it. */
export function drawSeed(): number {
  const offered = process.env.COEXIST_DEFAULT_SEED;
  if (!offered) return randomInt(1, 1e9);
  if (/^-?\d{1,15}$/.test(offered)) return Number(offered);
  throw new InputError(`COEXIST_DEFAULT_SEED is "${offered}"; give a whole number, or unset it`);
}
