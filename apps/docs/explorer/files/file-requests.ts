import { belongsBesideMap, type DroppedFiles, type FileSlot } from "../settings/file-slots.js";
import { type Params, type Settings, valueAt } from "../settings/params.js";
import type { Placing } from "./place-files.js";

/** The name of the file that stands in a slot. */
export function fileIn(params: Params, { key }: FileSlot): string | undefined {
  const path = valueAt(params, [key, "file"]);
  return typeof path === "string" ? path.replace(/^.*[/\\]/, "") : undefined;
}

/**
 * Which of the files dropped on a slot is new to it. The others are only kept at hand: the slot's
 * own again, one beside a map, or one that the settings name for classes, years or draws.
 */
export function fileAmong(
  names: string[],
  slot: FileSlot,
  slots: FileSlot[],
  settings: Settings,
): string | undefined {
  if (names.includes(fileIn(settings.params, slot) ?? "")) return undefined;
  const text = JSON.stringify(settings);
  const isNamed = (name: string): boolean =>
    [`"${name}"`, `/${name}"`].some((quoted) => text.includes(quoted)) &&
    !slots.some((other) => fileIn(settings.params, other) === name);
  return names.find((name) => !belongsBesideMap(name) && !isNamed(name));
}

export function adding(
  { settings, slots, before }: Omit<Placing, "dropped">,
  slot: FileSlot,
  file: string,
  dropped: DroppedFiles,
): Placing {
  const params = { ...settings.params, [slot.key]: { file } };
  return { settings: { ...settings, params }, slots: [...slots, slot], before, dropped };
}

/** Goes back to the values `before` any file, and puts the other files in again. */
export function removing(
  settings: Settings,
  slot: FileSlot,
  slots: FileSlot[],
  before: Params,
  dropped: DroppedFiles,
): Placing {
  const others = slots.filter((other) => other.key !== slot.key && fileIn(settings.params, other));
  const kept = Object.fromEntries(others.map(({ key }) => [key, settings.params[key]]));
  return {
    settings: { ...settings, params: { ...before, ...kept } },
    slots: others,
    before,
    dropped,
  };
}
